/** The menu of tasks. */
@NullMarked
package jog.tui.menu;

import org.jspecify.annotations.NullMarked;
