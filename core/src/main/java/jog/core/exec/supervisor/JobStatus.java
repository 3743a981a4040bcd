package jog.core.exec.supervisor;

/**
 * One job at one moment.
 *
 * @param exitStatus meaningful once it has ended
 * @param nanos how long it has run; 0 if it never started
 */
public record JobStatus(String label, JobState state, int exitStatus, long nanos) {}
