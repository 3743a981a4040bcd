package jog.core.exec.watch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import jog.core.exec.process.CancellationToken;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;
import jog.core.exec.supervisor.Supervisor;
import jog.core.host.BackgroundTask;
import jog.core.host.Host;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.task.RelativePath;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;

/** Runs a plan again whenever files change, until a signal comes. */
public final class WatchLoop {
  private static final int POLL_MILLIS = 50;

  private final Host host;
  private final Printer err;
  private final boolean quiet;
  private final Supplier<Supervisor> nextRun;
  private final CancellationToken signals = new CancellationToken();

  /**
   * Prepares the loop.
   *
   * @param nextRun plans afresh each time, since a changed file may be one that the plan reads
   */
  public WatchLoop(Host host, Printer err, boolean quiet, Supplier<Supervisor> nextRun) {
    this.host = host;
    this.err = err;
    this.quiet = quiet;
    this.nextRun = nextRun;
  }

  /**
   * Returns the status of the signal that ended it.
   *
   * @param globs what to watch; empty for everything below the root
   */
  public int run(Path root, List<RelativePath> globs, SignalSource source) {
    SignalSource.Subscription subscription = source.subscribe(signals::cancel);
    try (subscription;
        FileWatcher watcher = new FileWatcher(host, root, globs, this::warn)) {
      while (!signals.isCancelled()) {
        runUntilChange(watcher).ifPresent(path -> report(host.displayPath(path) + " changed"));
      }
      return signals.signal().orElseThrow().status();
    }
  }

  private Optional<Path> runUntilChange(FileWatcher watcher) {
    Supervisor supervisor;
    try {
      supervisor = nextRun.get();
    } catch (RefusalException refusal) {
      ProblemText.print(refusal, host, err);
      reportEnd(RefusalException.STATUS);
      return awaitChange(watcher);
    }
    CancellationToken stop = new CancellationToken();
    SignalSource.Subscription forwarding = signals.subscribe(stop::cancel);
    BackgroundTask run = BackgroundTask.start(() -> runOnce(supervisor, stop));
    try (forwarding) {
      try {
        return awaitChange(watcher);
      } finally {
        if (!signals.isCancelled()) {
          stop.cancel(Signal.TERM);
        }
        run.join();
        supervisor.terminateChildren();
      }
    }
  }

  private void runOnce(Supervisor supervisor, CancellationToken stop) {
    int status = RefusalException.STATUS;
    try {
      status = supervisor.run(stop);
    } catch (RefusalException refusal) {
      ProblemText.print(refusal, host, err);
    }
    if (!stop.isCancelled()) {
      reportEnd(status);
    }
  }

  /** Empty if a signal came first. */
  private Optional<Path> awaitChange(FileWatcher watcher) {
    Optional<Path> changed = Optional.empty();
    while (changed.isEmpty() && !signals.isCancelled()) {
      changed = watcher.poll(POLL_MILLIS);
    }
    return changed;
  }

  private void warn(Problem warning) {
    if (!quiet) {
      err.print(ProblemText.of(List.of(warning), host));
    }
  }

  private void reportEnd(int status) {
    report((status == 0 ? "done" : "failed (" + status + ")") + "; watching for changes");
  }

  private void report(String text) {
    if (!quiet) {
      err.print(Line.of("jog: " + text, Style.DIM));
    }
  }
}
