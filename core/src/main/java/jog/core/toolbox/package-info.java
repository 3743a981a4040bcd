/** Small tools that the REPL and scripts offer. */
@NullMarked
package jog.core.toolbox;

import org.jspecify.annotations.NullMarked;
