/** The .env grammar, expansion and cascades. */
@NullMarked
package jog.core.env;

import org.jspecify.annotations.NullMarked;
