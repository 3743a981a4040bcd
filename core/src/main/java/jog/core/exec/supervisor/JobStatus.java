package jog.core.exec.supervisor;

/**
 * One job at one moment.
 *
 * @param exitStatus meaningful once it has ended
 * @param nanos how long it has run; 0 if it never started
 * @param restarts how often a service has been restarted after a crash
 * @param detail what a starting service waits for, or that it is reused; else empty
 */
public record JobStatus(
    String label, JobState state, int exitStatus, long nanos, int restarts, String detail) {
  public JobStatus(String label, JobState state, int exitStatus, long nanos) {
    this(label, state, exitStatus, nanos, 0, "");
  }
}
