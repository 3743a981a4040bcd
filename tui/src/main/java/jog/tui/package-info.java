/** The interactive user interface: menu, questions, panes and line editor. */
@NullMarked
package jog.tui;

import org.jspecify.annotations.NullMarked;
