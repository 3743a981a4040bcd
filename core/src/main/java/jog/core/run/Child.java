package jog.core.run;

import java.io.InputStream;
import java.util.concurrent.TimeUnit;

/** A running step. */
public final class Child {
  static final int NOT_EXECUTABLE = 126;
  static final int NOT_FOUND = 127;

  /** How long processes have to end by themselves, before KILL. */
  private static final long GRACE_NANOS = 5_000_000_000L;

  /** A step that could not start. The message is a whole line for the user. */
  public static final class NotStarted extends RuntimeException {
    private final int status;

    NotStarted(String message, int status) {
      super(message);
      this.status = status;
    }

    public int status() {
      return status;
    }

    public String line() {
      return String.valueOf(getMessage());
    }
  }

  private final Process process;
  private final Family family;
  private final boolean hearsKeyboard;
  private volatile long deadline;
  private volatile boolean ending;

  Child(Process process, Family family, boolean hearsKeyboard) {
    this.process = process;
    this.family = family;
    this.hearsKeyboard = hearsKeyboard;
  }

  public InputStream output() {
    return process.getInputStream();
  }

  public InputStream errors() {
    return process.getErrorStream();
  }

  /**
   * Passes on a signal that jog got. After any but INT, {@link #await} sees the whole family out.
   */
  public void signal(Signal signal) {
    if (signal != Signal.INT && !ending) {
      deadline = System.nanoTime() + GRACE_NANOS;
      ending = true;
    }
    if (signal != Signal.INT || !hearsKeyboard) {
      family.send(signal);
    }
  }

  /** Ends what the step left running. */
  void sweep() {
    if (family.isAlive()) {
      signal(Signal.TERM);
      await();
    }
  }

  /** Waits for the end, and returns the status. */
  public int await() {
    try {
      while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
        killIfLate();
      }
      while (ending && family.isAlive() && System.nanoTime() - deadline < GRACE_NANOS) {
        killIfLate();
        Thread.sleep(10);
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      family.send(Signal.KILL);
      Thread.currentThread().interrupt();
      return Signal.KILL.status();
    }
  }

  private void killIfLate() {
    if (ending && System.nanoTime() - deadline > 0) {
      family.send(Signal.KILL);
    }
  }
}
