/** Tasks side by side, each with its live output. */
@NullMarked
package jog.tui.panes;

import org.jspecify.annotations.NullMarked;
