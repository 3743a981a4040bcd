package jog.core.exec.output;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import jog.core.exec.supervisor.JobStatus;

/**
 * Carries groups from a run to the thread that owns the terminal. That thread takes them when it is
 * ready, so the run never calls a screen.
 */
public final class PaneQueue implements AutoCloseable {
  private final BlockingQueue<Optional<JobMonitor>> queue = new LinkedBlockingQueue<>();

  private final Function<List<String>, Pane.Size> paneSize;

  /** For panes that no terminal will show. */
  public PaneQueue() {
    this(labels -> Pane.Size.DEFAULT);
  }

  /**
   * For panes whose jobs must know their size before the first frame is drawn.
   *
   * @param paneSize gives the size of the panes beside a list of these labels
   */
  public PaneQueue(Function<List<String>, Pane.Size> paneSize) {
    this.paneSize = paneSize;
  }

  /** For a group that is about to be added, which gives the pane its size. */
  Pane newPane() {
    return new Pane(Pane.Size.DEFAULT);
  }

  /** For a job that may start before any screen shows it, in a list that will have these labels. */
  Pane newPane(List<String> labels) {
    return new Pane(paneSize.apply(labels));
  }

  void add(JobMonitor monitor) {
    Pane.Size size =
        paneSize.apply(monitor.group().statuses().stream().map(JobStatus::label).toList());
    for (Pane pane : monitor.panes()) {
      pane.resize(size);
    }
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
