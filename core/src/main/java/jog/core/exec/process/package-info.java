/** Starts child processes, and signals them and their descendants. */
@NullMarked
package jog.core.exec.process;

import org.jspecify.annotations.NullMarked;
