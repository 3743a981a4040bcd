package jog.core.exec.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import jog.core.host.BackgroundTask;

/** A real child process, watched from background threads. */
final class SystemProcess implements ChildProcess {
  /** How long processes have to end by themselves, before KILL. */
  private static final long GRACE_NANOS = 5_000_000_000L;

  private static final int POLL_MILLIS = 100;
  private static final int TREE_POLL_MILLIS = 10;

  /** A child with no terminal cannot be stopped from one, so a further Ctrl-C becomes TERM. */
  private static final int MAX_INTERRUPTS = 2;

  /** The longest pause between two looks at what a child has left behind. */
  private static final long MAX_SURVIVOR_POLL_MILLIS = 2000;

  /**
   * For {@link ShellWrapper}. A child with open input waits for a line, since it could otherwise
   * end, and have its pipes closed by the JDK, before jog's threads hold them.
   */
  static final String GATE_SCRIPT = "read -r _jog_gate && exec \"$@\"";

  private final Process process;
  private final ProcessTree tree;
  private final ProcessListener listener;
  private final ChildGuard guard;
  private final List<OutputReader> readers = new ArrayList<>();
  private final AtomicInteger interrupts = new AtomicInteger();
  private final CountDownLatch released = new CountDownLatch(1);
  private volatile long killDeadline;
  private volatile boolean terminating;
  private volatile boolean running = true;

  private SystemProcess(
      Process process, ProcessTree tree, ProcessListener listener, ChildGuard guard) {
    this.process = process;
    this.tree = tree;
    this.listener = listener;
    this.guard = guard;
  }

  /**
   * Starts to pass the process's output and its end on to the listener.
   *
   * @param isGated whether it was started through {@link #GATE_SCRIPT}
   */
  static SystemProcess watch(
      Process process,
      ProcessTree tree,
      ChildStreams streams,
      boolean isGated,
      ProcessListener listener,
      ChildGuard guard) {
    SystemProcess child = new SystemProcess(process, tree, listener, guard);
    boolean hasPty = process instanceof PtyProcess;
    if (hasPty || streams.pipesOutput()) {
      child.read(process.getInputStream(), ProcessListener.Channel.STDOUT);
    }
    if (!hasPty && streams.output() == ChildStreams.Output.BOTH_PIPED) {
      child.read(process.getErrorStream(), ProcessListener.Channel.STDERR);
    }
    if (isGated) {
      BackgroundTask.start(child::followWithOpenInput);
    } else {
      BackgroundTask.start(() -> child.follow(/* followsSurvivors= */ hasPty));
    }
    return child;
  }

  private void read(InputStream pipe, ProcessListener.Channel channel) {
    readers.add(new OutputReader(pipe, channel, listener, () -> signal(Signal.TERM)));
  }

  private void followWithOpenInput() {
    OutputStream input = process.getOutputStream();
    // When the child ends, the JDK closes its input under this lock.
    synchronized (input) {
      try {
        for (OutputReader reader : readers) {
          reader.awaitStart();
        }
        input.write('\n');
        input.flush();
      } catch (IOException endedAlready) {
        // Its status tells why.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      follow(/* followsSurvivors= */ true);
    }
  }

  /**
   * Reports the child's end.
   *
   * @param followsSurvivors whether to return only when what it left behind has ended too
   */
  private void follow(boolean followsSurvivors) {
    try {
      int status = awaitStatus();
      running = false;
      if (!followsSurvivors || !tree.isAlive()) {
        release();
      }
      readers.forEach(reader -> reader.drain(tree::isAlive));
      listener.exited(status);
    } catch (RuntimeException | Error failure) {
      running = false;
      listener.failed(failure);
    }
    awaitSurvivors();
  }

  private void awaitSurvivors() {
    try {
      long pause = POLL_MILLIS;
      while (!released.await(pause, TimeUnit.MILLISECONDS) && tree.isAlive()) {
        pause = Math.min(2 * pause, MAX_SURVIVOR_POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      release();
    }
  }

  private synchronized void release() {
    if (released.getCount() > 0) {
      guard.remove(process);
      if (process instanceof PtyProcess onPty) {
        onPty.release();
      }
      released.countDown();
    }
  }

  @Override
  public void signal(Signal received) {
    if (received != Signal.INT) {
      terminate(received == Signal.PIPE ? Signal.TERM : received);
    } else if (tree.getsTerminalSignals()) {
      // The terminal has sent it this Ctrl-C already.
    } else if (interrupts.incrementAndGet() > MAX_INTERRUPTS) {
      terminate(Signal.TERM);
    } else {
      tree.send(Signal.INT);
    }
  }

  private void terminate(Signal signal) {
    if (!terminating) {
      killDeadline = System.nanoTime() + GRACE_NANOS;
      terminating = true;
    }
    tree.send(signal);
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  @Override
  public boolean isTreeAlive() {
    boolean alive = tree.isAlive();
    if (!alive) {
      release();
    }
    return alive;
  }

  @Override
  public void awaitTermination() {
    awaitStatus();
    if (terminating) {
      release();
    }
  }

  private int awaitStatus() {
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        killIfOverdue();
      }
      // A process that even KILL does not end is given up on after a second grace period.
      while (terminating && tree.isAlive() && System.nanoTime() - killDeadline < GRACE_NANOS) {
        killIfOverdue();
        Thread.sleep(TREE_POLL_MILLIS);
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      tree.send(Signal.KILL);
      Thread.currentThread().interrupt();
      return Signal.KILL.status();
    }
  }

  private void killIfOverdue() {
    if (terminating && System.nanoTime() - killDeadline > 0) {
      tree.send(Signal.KILL);
    }
  }
}
