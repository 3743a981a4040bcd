package jog.core.exec.supervisor;

/** Where a job of a group is in its life. */
public enum JobState {
  WAITING,
  /** A service that is not ready yet, or that waits to be restarted. */
  STARTING,
  READY,
  RUNNING,
  SUCCEEDED,
  FAILED,
  /** Cancelled by a signal, by the user, or because another job failed. */
  STOPPED,
  /** Never started. */
  SKIPPED;

  /** Whether it has started and not ended. */
  public boolean isActive() {
    return this == STARTING || this == READY || this == RUNNING;
  }
}
