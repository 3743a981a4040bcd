package jog.core.exec.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.exec.supervisor.ServiceEvent;
import jog.core.host.Host;
import jog.core.plan.Readiness;
import jog.core.plan.Step;
import jog.core.plan.StepIndex;
import jog.core.report.ProblemText;
import jog.core.report.RunMessages;
import jog.core.text.Console;
import jog.core.text.Line;
import jog.core.text.Style;

/** Shows the services of one run: where their output goes, and what jog says about them. */
final class ServiceOutput {
  private final Host host;
  private final Destination root;
  private final boolean quiet;
  private final Optional<OutputStyle> style;
  private final Optional<PaneQueue> paneQueue;
  private final boolean hasTerminal;
  private final Map<String, Pane> panesByKey = new HashMap<>();

  /** By key, until the service exits. Opening a pane again would mark a restart in it. */
  private final Map<String, Destination> openPanes = new HashMap<>();

  /** The services and the jobs of the plan, so that their labels line up and keep one colour. */
  private final List<String> labels = new ArrayList<>();

  private boolean isScreenOpen;
  private boolean hasForegroundService;

  /**
   * Prepares for one run.
   *
   * @param paneQueue present if the services are to have panes
   */
  ServiceOutput(
      Host host,
      Console console,
      boolean quiet,
      Optional<OutputStyle> style,
      Optional<PaneQueue> paneQueue) {
    this.host = host;
    this.root = Destination.of(console);
    this.quiet = quiet;
    this.style = style;
    this.paneQueue = paneQueue;
    this.hasTerminal = console.inputIsTerminal() && console.out().isTerminal();
  }

  void setPlan(Step plan) {
    StepIndex index = StepIndex.of(plan);
    Set<String> all = new LinkedHashSet<>(labels);
    index.services().forEach(service -> all.add(service.label()));
    index.groups().forEach(group -> all.addAll(group.labels()));
    labels.clear();
    labels.addAll(all);
  }

  boolean hasServices() {
    return !labels.isEmpty();
  }

  void setScreenOpen(boolean open) {
    isScreenOpen = open;
  }

  /** The pane of a service, which its output reaches whether or not a screen shows it. */
  Pane paneOf(Step.Service service) {
    return panesByKey.computeIfAbsent(
        service.key(), unused -> paneQueue.orElseThrow().newPane(labels));
  }

  /** For the service and for the job that starts it, whichever comes first. */
  Destination openPane(Step.Service service) {
    return openPanes.computeIfAbsent(
        service.key(), unused -> paneOf(service).open(service.label(), root.out().hasColour()));
  }

  Destination open(Step.Service service) {
    if (paneQueue.isPresent()) {
      return openPane(service).withOnExit(() -> openPanes.remove(service.key()));
    } else if (service.has(Step.Service.Option.FOREGROUND)
        && service.readiness().log().isEmpty()
        && hasTerminal
        && style.isEmpty()) {
      hasForegroundService = true;
      return root;
    } else if (style.equals(Optional.of(OutputStyle.RAW))) {
      return Destination.piped(root.out(), root.err(), "", () -> {});
    }
    return labelled(
        service.label(), style.filter(OutputStyle.GROUP::equals).orElse(OutputStyle.PREFIX));
  }

  /** For a service, or for a job beside the services. */
  Destination labelled(String label, OutputStyle chosen) {
    if (!labels.contains(label)) {
      labels.add(label);
    }
    return new BufferedOutput(List.copyOf(labels), root, chosen).open(labels.indexOf(label));
  }

  void print(Step.Service service, ServiceEvent event, Destination own) {
    boolean isHeldBack =
        paneQueue.isPresent() ? !isScreenOpen : style.equals(Optional.of(OutputStyle.GROUP));
    if (event instanceof ServiceEvent.Failed failed) {
      List<Line> lines = new ArrayList<>(ProblemText.of(List.of(failed.problem()), host));
      if (isScreenOpen) {
        own.err().print(lines);
        return;
      } else if (!failed.lastLines().isEmpty()) {
        lines.add(Line.of("── the last lines of " + service.label() + " ──", Style.ERROR));
        failed.lastLines().forEach(line -> lines.add(Line.of(line)));
      }
      root.err().print(lines);
    } else if (event instanceof ServiceEvent.Restarting || !(quiet || isScreenOpen)) {
      // The panes show the other states, and a line of jog's would tear a program's own screen.
      Line line = describe(service, event);
      if (isHeldBack || own.shownLabel().isEmpty()) {
        root.err().print(Line.of(service.label(), Style.HIGHLIGHT).add(" ").add(line));
      } else {
        own.err().print(line);
      }
    }
  }

  private static Line describe(Step.Service service, ServiceEvent event) {
    if (event instanceof ServiceEvent.Waiting waiting) {
      String obstacle = waiting.obstacle().isEmpty() ? "" : " (" + waiting.obstacle() + ")";
      return Line.of("waiting until " + service.readiness().describe() + obstacle, Style.DIM);
    } else if (event instanceof ServiceEvent.Ready ready) {
      return Line.of("ready", Style.SUCCESS)
          .add(" in " + RunMessages.duration(ready.nanos()), Style.DIM);
    } else if (event instanceof ServiceEvent.Restarting restart) {
      return Line.of(
          "exited with "
              + restart.status()
              + "; restart "
              + restart.count()
              + " after a "
              + Readiness.formatMillis(restart.pauseMillis())
              + " pause",
          Style.WARNING);
    } else if (event instanceof ServiceEvent.Reused) {
      return Line.of("reused", Style.SUCCESS).add(", since it is up already", Style.DIM);
    }
    return Line.of("stopping", Style.DIM);
  }

  void printStillUp(List<String> services) {
    if (!quiet && !hasForegroundService) {
      root.err()
          .print(
              Line.of(
                  "jog: up: "
                      + String.join(", ", services)
                      + "; Ctrl-C stops "
                      + (services.size() == 1 ? "it" : "them"),
                  Style.DIM));
    }
  }
}
