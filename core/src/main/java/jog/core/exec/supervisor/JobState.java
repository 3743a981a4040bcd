package jog.core.exec.supervisor;

/** Where a job of a group is in its life. */
public enum JobState {
  WAITING,
  RUNNING,
  SUCCEEDED,
  FAILED,
  /** Cancelled by a signal, by the user, or because another job failed. */
  STOPPED,
  /** Never started. */
  SKIPPED
}
