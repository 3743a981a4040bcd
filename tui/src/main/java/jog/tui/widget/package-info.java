/** Components that several pages share. */
@NullMarked
package jog.tui.widget;

import org.jspecify.annotations.NullMarked;
