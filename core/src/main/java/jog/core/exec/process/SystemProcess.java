package jog.core.exec.process;

import java.util.ArrayList;
import java.util.List;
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

  private final Process process;
  private final ProcessTree tree;
  private final AtomicInteger interrupts = new AtomicInteger();
  private volatile long killDeadline;
  private volatile boolean terminating;
  private volatile boolean running = true;

  private SystemProcess(Process process, ProcessTree tree) {
    this.process = process;
    this.tree = tree;
  }

  /** Starts to pass the process's output and its end on to the listener. */
  static SystemProcess watch(
      Process process, ProcessTree tree, ChildStreams streams, ProcessListener listener) {
    SystemProcess child = new SystemProcess(process, tree);
    List<OutputReader> readers = new ArrayList<>();
    Runnable stop = () -> child.signal(Signal.TERM);
    if (streams.pipesOutput()) {
      readers.add(
          new OutputReader(
              process.getInputStream(), ProcessListener.Channel.STDOUT, listener, stop));
    }
    if (streams.output() == ChildStreams.Output.BOTH_PIPED) {
      readers.add(
          new OutputReader(
              process.getErrorStream(), ProcessListener.Channel.STDERR, listener, stop));
    }
    BackgroundTask.start(() -> child.reportEnd(readers, listener));
    return child;
  }

  private void reportEnd(List<OutputReader> readers, ProcessListener listener) {
    try {
      int status = awaitStatus();
      running = false;
      readers.forEach(reader -> reader.drain(tree::isAlive));
      listener.exited(status);
    } catch (RuntimeException | Error failure) {
      running = false;
      listener.failed(failure);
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
    return tree.isAlive();
  }

  @Override
  public void awaitTermination() {
    awaitStatus();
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
