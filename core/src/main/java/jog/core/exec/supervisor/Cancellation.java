package jog.core.exec.supervisor;

import jog.core.exec.process.Signal;

/**
 * A request that a step stop.
 *
 * @param stopsCleanup whether it also stops a {@code finally} that is running
 */
record Cancellation(Signal signal, boolean stopsCleanup) {
  /** For a signal that was sent to jog. */
  static Cancellation external(Signal signal) {
    return new Cancellation(signal, true);
  }

  /** For jog's own reasons, such as the failure of another job. */
  static Cancellation internal(Signal signal) {
    return new Cancellation(signal, false);
  }
}
