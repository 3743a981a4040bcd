package jog.core.exec.output;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Carries groups from a run to the thread that owns the terminal. That thread takes them when it is
 * ready, so the run never calls a screen.
 */
public final class PaneQueue implements AutoCloseable {
  private final BlockingQueue<Optional<JobMonitor>> queue = new LinkedBlockingQueue<>();

  /** A pane may get output before any screen shows it. */
  Pane newPane() {
    return new Pane();
  }

  void add(JobMonitor monitor) {
    queue.add(Optional.of(monitor));
  }

  /** Waits for the next group that wants panes; empty once the run is over. */
  public Optional<JobMonitor> take() {
    try {
      return queue.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /** Says that the run is over. */
  @Override
  public void close() {
    queue.add(Optional.empty());
  }
}
