package jog.core.exec.supervisor;

import jog.core.exec.process.Signal;
import org.jspecify.annotations.Nullable;

/** One attempt at a group's job, or the run as a whole. Listeners tell jobs apart by identity. */
public final class Job {
  private final boolean isRoot;
  private @Nullable StepState state;
  private boolean crashed;

  Job(boolean isRoot) {
    this.isRoot = isRoot;
  }

  /** Whether it stands for the steps that are in no group. */
  public boolean isRoot() {
    return isRoot;
  }

  void setState(StepState started) {
    state = started;
  }

  void cancel(Cancellation cancellation) {
    if (state != null) {
      state.cancel(cancellation);
    }
  }

  /** Stops it because jog itself threw an exception while working for it. */
  void crash() {
    crashed = true;
    cancel(Cancellation.internal(Signal.TERM));
  }

  boolean hasCrashed() {
    return crashed;
  }
}
