/** The person at the terminal. */
@NullMarked
package jog.tui;

import org.jspecify.annotations.NullMarked;
