package jog.core.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import jog.core.exec.process.CancellationToken;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;
import jog.core.exec.watch.FileWatcher;
import jog.core.host.BackgroundTask;
import jog.core.plan.PlanDraft;
import jog.core.plan.Planner;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.text.Line;
import jog.core.text.Style;

/** Runs a request again whenever files change, until a signal comes. */
final class WatchLoop {
  private static final int TICK_MILLIS = 50;

  private final PlanDraft draft;
  private final Desk desk;
  private final Supplier<Supervisor> supervisors;
  private final boolean quiet;
  private final CancellationToken signals = new CancellationToken();

  WatchLoop(PlanDraft draft, Desk desk, Supplier<Supervisor> supervisors, boolean quiet) {
    this.draft = draft;
    this.desk = desk;
    this.supervisors = supervisors;
    this.quiet = quiet;
  }

  int run() {
    Project project = draft.project();
    SignalSource.Subscription diverted = desk.signals().subscribe(signals::cancel);
    try (diverted;
        FileWatcher watcher =
            new FileWatcher(project.host(), project.root(), draft.plan().watchGlobs())) {
      while (!signals.isCancelled()) {
        runUntilChange(watcher)
            .ifPresent(path -> say(project.host().displayPath(path) + " changed"));
      }
      return signals.signal().orElseThrow().status();
    }
  }

  private Optional<Path> runUntilChange(FileWatcher watcher) {
    Supervisor supervisor = supervisors.get();
    CancellationToken token = new CancellationToken();
    SignalSource.Subscription passing = signals.onCancel(token::cancel);
    BackgroundTask thread = BackgroundTask.start(() -> runOnce(supervisor, token));
    try (passing) {
      Optional<Path> changed = Optional.empty();
      try {
        while (changed.isEmpty() && !signals.isCancelled()) {
          changed = watcher.poll(TICK_MILLIS);
        }
        return changed;
      } finally {
        if (!signals.isCancelled()) {
          token.cancel(Signal.TERM);
        }
        thread.join(Long.MAX_VALUE);
        supervisor.sweep();
      }
    }
  }

  private void runOnce(Supervisor supervisor, CancellationToken token) {
    int status;
    try {
      // Planned afresh, since a changed file may be one that the plan reads.
      status =
          supervisor.run(Planner.plan(draft.project(), draft.request()).step(), token::onCancel);
    } catch (RefusalException refusal) {
      status = desk.refuse(refusal, draft.project().host());
    }
    if (!token.isCancelled()) {
      say((status == 0 ? "done" : "failed (" + status + ")") + "; watching for changes");
    }
  }

  private void say(String text) {
    if (!quiet) {
      desk.console().err().print(Line.of("jog: " + text, Style.DIM));
    }
  }
}
