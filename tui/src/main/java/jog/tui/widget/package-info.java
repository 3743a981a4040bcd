/** The parts that pages are made of. */
@NullMarked
package jog.tui.widget;

import org.jspecify.annotations.NullMarked;
