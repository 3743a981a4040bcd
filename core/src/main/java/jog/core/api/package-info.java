/** jog for other Java programs. These classes stay compatible; all other packages are internal. */
@NullMarked
package jog.core.api;

import org.jspecify.annotations.NullMarked;
