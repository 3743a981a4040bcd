/** Runs a plan from inside the JVM, as a state machine over the events of its jobs. */
@NullMarked
package jog.core.exec.supervisor;

import org.jspecify.annotations.NullMarked;
