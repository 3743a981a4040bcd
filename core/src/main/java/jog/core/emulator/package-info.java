/** A terminal emulator: turns a program's bytes into cells, as xterm would. It does no I/O. */
@NullMarked
package jog.core.emulator;

import org.jspecify.annotations.NullMarked;
