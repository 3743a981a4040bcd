/** Other tools' command lines. */
@NullMarked
package jog.app.dialect;

import org.jspecify.annotations.NullMarked;
