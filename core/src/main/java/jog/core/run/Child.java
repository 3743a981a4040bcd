package jog.core.run;

import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import jog.core.exec.process.ProcessTree;
import jog.core.exec.process.Signal;

/** A running step. */
public final class Child {
  static final int NOT_EXECUTABLE = 126;
  public static final int NOT_FOUND = 127;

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
  private final ProcessTree family;
  private final boolean hearsKeyboard;
  private final AtomicInteger interrupts = new AtomicInteger();
  private volatile long deadline;
  private volatile boolean ending;

  Child(Process process, ProcessTree family, boolean hearsKeyboard) {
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
  public void signal(Signal received) {
    // A child that is deaf to Ctrl-C has no terminal on which it could be stopped otherwise.
    Signal signal =
        received == Signal.PIPE
                || (received == Signal.INT && !hearsKeyboard && interrupts.incrementAndGet() > 2)
            ? Signal.TERM
            : received;
    if (signal != Signal.INT && !ending) {
      deadline = System.nanoTime() + GRACE_NANOS;
      ending = true;
    }
    if (signal != Signal.INT || !hearsKeyboard) {
      family.send(signal);
    }
  }

  /** Ends what these steps left running. */
  static void sweep(Collection<Child> children) {
    List<Child> left = children.stream().filter(child -> child.family.isAlive()).toList();
    left.forEach(child -> child.signal(Signal.TERM));
    left.forEach(Child::await);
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
