/** Connects the command line, the terminal and the core. */
@NullMarked
package jog.app;

import org.jspecify.annotations.NullMarked;
