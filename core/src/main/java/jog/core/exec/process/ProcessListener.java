package jog.core.exec.process;

/** Hears from one process. The last call is either {@link #exited} or {@link #failed}. */
public interface ProcessListener {
  /** The two streams that a process writes to. */
  enum Channel {
    STDOUT,
    STDERR
  }

  /**
   * Takes the first bytes of a buffer that is reused afterwards. Blocking here slows the process.
   *
   * @return false to close the pipe
   */
  boolean output(Channel channel, byte[] buffer, int length);

  /** The process has ended, and what it wrote has been passed on. */
  void exited(int status);

  /** Something threw while the process was being watched, and the process has been stopped. */
  void failed(Throwable failure);
}
