/** The REPL's line editor. */
@NullMarked
package jog.tui.editor;

import org.jspecify.annotations.NullMarked;
