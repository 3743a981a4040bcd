package jog.core.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import jog.core.ask.Interview;
import jog.core.plan.Planner;
import jog.core.problem.Refusal;
import jog.core.source.Project;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.core.watch.Watcher;

/** Runs a request again whenever files change, until a signal comes. */
final class WatchLoop {
  private static final int TICK_MILLIS = 50;

  private final Interview interview;
  private final Desk desk;
  private final Supplier<Supervisor> supervisors;
  private final boolean quiet;
  private final Brake signals = new Brake();

  WatchLoop(Interview interview, Desk desk, Supplier<Supervisor> supervisors, boolean quiet) {
    this.interview = interview;
    this.desk = desk;
    this.supervisors = supervisors;
    this.quiet = quiet;
  }

  int run() {
    Project project = interview.project();
    Signals.Subscription diverted = desk.signals().divert(signals::pull);
    try (diverted;
        Watcher watcher = new Watcher(project.host(), project.root(), interview.plan().watch())) {
      while (!signals.isPulled()) {
        runUntilChange(watcher).ifPresent(path -> say(project.host().shown(path) + " changed"));
      }
      return signals.signal().orElseThrow().status();
    }
  }

  private Optional<Path> runUntilChange(Watcher watcher) {
    Supervisor supervisor = supervisors.get();
    Brake brake = new Brake();
    Signals.Subscription passing = signals.onPull(brake::pull);
    Background thread = Background.start(() -> runOnce(supervisor, brake));
    try (passing) {
      Optional<Path> changed = Optional.empty();
      try {
        while (changed.isEmpty() && !signals.isPulled()) {
          changed = watcher.poll(TICK_MILLIS);
        }
        return changed;
      } finally {
        if (!signals.isPulled()) {
          brake.pull(Signal.TERM);
        }
        thread.join(Long.MAX_VALUE);
        supervisor.sweep();
      }
    }
  }

  private void runOnce(Supervisor supervisor, Brake brake) {
    int status;
    try {
      // Planned afresh, since a changed file may be one that the plan reads.
      status =
          supervisor.run(
              Planner.plan(interview.project(), interview.request()).step(), brake::onPull);
    } catch (Refusal refusal) {
      status = desk.refuse(refusal, interview.project().host());
    }
    if (!brake.isPulled()) {
      say((status == 0 ? "done" : "failed (" + status + ")") + "; watching for changes");
    }
  }

  private void say(String text) {
    if (!quiet) {
      desk.console().err().print(Line.of("jog: " + text, Style.DIM));
    }
  }
}
