/** Access to the terminal: modes, key decoding, painting and signals. */
@NullMarked
package jog.tui.terminal;

import org.jspecify.annotations.NullMarked;
