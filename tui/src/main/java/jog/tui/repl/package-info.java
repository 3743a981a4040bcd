/** The REPL's line, on JLine. */
@NullMarked
package jog.tui.repl;

import org.jspecify.annotations.NullMarked;
