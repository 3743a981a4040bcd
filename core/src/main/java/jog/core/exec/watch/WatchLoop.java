package jog.core.exec.watch;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import jog.core.exec.process.CancellationToken;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;
import jog.core.exec.supervisor.Supervisor;
import jog.core.host.BackgroundTask;
import jog.core.host.Host;
import jog.core.plan.Step;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.task.RelativePath;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;

/** Runs a plan, and again whenever files change, until a signal comes. */
public final class WatchLoop {
  private static final int POLL_MILLIS = 50;

  private final Host host;
  private final Printer err;
  private final boolean quiet;
  private final Supervisor supervisor;
  private final Supplier<Step> nextPlan;

  /** The globs that have matched since the last plan that could be made. */
  private final Set<RelativePath> matchedGlobs = new HashSet<>();

  /**
   * Prepares the loop.
   *
   * @param nextPlan plans afresh each time, since a changed file may be one that the plan reads
   */
  public WatchLoop(
      Host host, Printer err, boolean quiet, Supervisor supervisor, Supplier<Step> nextPlan) {
    this.host = host;
    this.err = err;
    this.quiet = quiet;
    this.supervisor = supervisor;
    this.nextPlan = nextPlan;
  }

  /**
   * Returns the status of the signal that ended it.
   *
   * @param globs what to watch; empty for everything below the root
   */
  public int run(Path root, List<RelativePath> globs, SignalSource source) {
    CancellationToken signals = new CancellationToken();
    SignalSource.Subscription subscription = source.subscribe(signals::cancel);
    try (subscription;
        FileWatcher watcher = new FileWatcher(host, root, globs, this::warn)) {
      supervisor.watch(this::reportEnd);
      AtomicInteger status = new AtomicInteger();
      BackgroundTask run = BackgroundTask.start(() -> status.set(supervisor.run(signals)));
      try {
        while (!signals.isCancelled() && !run.join(0)) {
          watcher.poll(POLL_MILLIS).ifPresent(path -> onChange(path, watcher));
        }
      } finally {
        if (!signals.isCancelled()) {
          signals.cancel(Signal.TERM);
        }
        run.join();
      }
      return status.get();
    }
  }

  private void onChange(Path path, FileWatcher watcher) {
    report(host.displayPath(path) + " changed");
    matchedGlobs.addAll(watcher.takeMatchedGlobs());
    try {
      supervisor.rerun(nextPlan.get(), Set.copyOf(matchedGlobs));
      matchedGlobs.clear();
    } catch (RefusalException refusal) {
      supervisor.pause();
      ProblemText.print(refusal, host, err);
      reportEnd(RefusalException.STATUS);
    }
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
