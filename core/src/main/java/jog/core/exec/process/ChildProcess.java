package jog.core.exec.process;

/** A started process, together with all that it starts. */
public interface ChildProcess {
  /** Passes on a signal. After any but INT, whatever does not end in time is killed. */
  void signal(Signal signal);

  /** Whether the process still runs, or its descendants are still being stopped. */
  boolean isRunning();

  /** Whether the process or any descendant is alive, also one that has lost its parent. */
  boolean isTreeAlive();

  /** After a signal, waits until the process and its descendants have ended. */
  void awaitTermination();
}
