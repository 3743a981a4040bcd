/** The one owner of the terminal: its keys, its screen and its signals. */
@NullMarked
package jog.tui.terminal;

import org.jspecify.annotations.NullMarked;
