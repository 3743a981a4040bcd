package jog.core.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import jog.core.host.Host;
import jog.core.plan.Step;
import jog.core.plan.StepIndex;
import jog.core.report.calls.Callee;
import jog.core.shell.PosixQuoting;
import jog.core.task.EnvVar;
import jog.core.task.TaskCommand;
import jog.core.text.Line;
import jog.core.text.Style;

/** Renders steps as the lines of a dry run. One instance renders one plan, from top to bottom. */
final class StepText implements Step.Visitor<List<Line>> {
  private final Host host;
  private final boolean showsLabels;
  private final CallTreeText commands;
  private final Set<String> shownKeys = new HashSet<>();

  /** The services that run until Ctrl-C. */
  private final Set<String> requestedKeys;

  /** The folder and environment that were shown last, which the next command does not repeat. */
  private String lastSetting = "";

  /** The label that the enclosing job has already shown. */
  private String jobLabel = "";

  private StepText(Host host, StepIndex index) {
    this.host = host;
    this.showsLabels = index.runs().size() > 1;
    this.requestedKeys = index.requestedServices();
    this.commands = new CallTreeText(host);
  }

  static List<Line> of(Step step, Host host) {
    return step.accept(new StepText(host, StepIndex.of(step)));
  }

  @Override
  public List<Line> visitRun(Step.Run run) {
    List<Line> lines = new ArrayList<>();
    Optional<Callee> origin = Callee.of(run);
    if (showsLabels && !jobLabel.equals(run.label())) {
      lines.add(Line.of(run.label(), Style.ACCENT).add(location(origin)));
    }
    List<Line> setting = setting(run);
    String settingText = setting.stream().map(Line::plain).collect(Collectors.joining("\n"));
    if (!settingText.equals(lastSetting)) {
      lines.addAll(setting);
    }
    lastSetting = settingText;
    if (run.command() instanceof TaskCommand.Computed) {
      lines.add(
          TaggedRows.row(
              "code", Line.of(run.lines().get(0)).add("  computed when run", Style.WARNING)));
    } else {
      lines.addAll(commands.of(run, origin));
    }
    return lines;
  }

  @Override
  public List<Line> visitMessage(Step.Message message) {
    return TaggedRows.rows("say", message.text(), Style.PLAIN);
  }

  @Override
  public List<Line> visitSkip(Step.Skip skip) {
    return List.of(
        TaggedRows.row("skip", Line.of(skip.label() + ": " + skip.reason(), Style.WARNING)));
  }

  @Override
  public List<Line> visitSeries(Step.Series series) {
    List<Line> lines = new ArrayList<>();
    series.parts().forEach(part -> lines.addAll(part.accept(this)));
    return lines;
  }

  @Override
  public List<Line> visitConditional(Step.Conditional conditional) {
    String state = "  met";
    if (!conditional.paths().isEmpty()) {
      state = (conditional.holds(host) ? "  met" : "  not met") + " now; checked again at its turn";
    }
    return nested(
        Line.of(conditional.otherwise().reason(), Style.WARNING).add(state, Style.DIM),
        conditional.step());
  }

  @Override
  public List<Line> visitOnce(Step.Once once) {
    return shownKeys.add(once.key())
        ? once.step().accept(this)
        : List.of(Line.of(once.label(), Style.ACCENT).add("  as above; it runs once", Style.DIM));
  }

  @Override
  public List<Line> visitIgnoreFailure(Step.IgnoreFailure ignoring) {
    if (ignoring.runs().size() > 1) {
      return nested(
          Line.of("a failure ends only these steps, and is ignored", Style.DIM), ignoring.step());
    }
    List<Line> lines = new ArrayList<>(ignoring.step().accept(this));
    lines.add(Line.of("  a failure is ignored", Style.DIM));
    return lines;
  }

  @Override
  public List<Line> visitFinally(Step.Finally step) {
    List<Line> lines = new ArrayList<>(step.step().accept(this));
    lines.addAll(
        nested(
            Line.of("finally", Style.BOLD).add("  also after a failure or Ctrl-C", Style.DIM),
            step.cleanup()));
    return lines;
  }

  @Override
  public List<Line> visitGroup(Step.Group group) {
    boolean isLimited = group.limit() > 1 && group.limit() < group.jobs().size();
    List<Line> lines = new ArrayList<>();
    lines.add(
        Line.of(group.limit() == 1 ? "in order" : "together", Style.BOLD)
            .add(isLimited ? "  " + group.limit() + " at a time" : "", Style.DIM)
            .add(group.keepGoing() ? "  going on after a failure" : "", Style.DIM));
    for (Step.Group.Job job : group.jobs()) {
      String after =
          job.after().stream()
              .map(index -> group.jobs().get(index).label())
              .collect(Collectors.joining(", "));
      jobLabel = job.step().runs().size() == 1 ? job.label() : "";
      Line title =
          Line.of("• ", Style.DIM)
              .add(job.label(), Style.ACCENT)
              .add(location(jobOrigin(job)))
              .add(after.isEmpty() ? "" : "  after " + after, Style.DIM);
      lines.addAll(nested(title, job.step()));
    }
    return lines;
  }

  @Override
  public List<Line> visitService(Step.Service service) {
    String lifetime =
        requestedKeys.contains(service.key())
            ? "  stays up until Ctrl-C"
            : "  stays up while it is needed";
    Line title =
        Line.of("service ", Style.BOLD).add(service.label(), Style.ACCENT).add(lifetime, Style.DIM);
    List<Line> lines = nestedWithoutLabel(title, service.step(), service.label());
    List<Line> rules = new ArrayList<>(ServiceText.ready(service));
    service
        .stop()
        .ifPresent(
            stop ->
                rules.addAll(
                    nestedWithoutLabel(
                        Line.of("stop", Style.BOLD)
                            .add("  at the end; with this, the service may detach", Style.DIM),
                        stop,
                        stop.label())));
    service
        .cleanups()
        .forEach(
            cleanup ->
                rules.addAll(
                    nested(
                        Line.of("finally", Style.BOLD).add("  after it has stopped", Style.DIM),
                        cleanup)));
    rules.forEach(line -> lines.add(line.withPrefix(Line.of("  "))));
    return lines;
  }

  private List<Line> nestedWithoutLabel(Line title, Step step, String shownLabel) {
    jobLabel = step.runs().size() == 1 ? shownLabel : "";
    return nested(title, step);
  }

  @Override
  public List<Line> visitReuse(Step.Reuse reuse) {
    Step.Service service = reuse.service();
    Line title =
        Line.of("reuse ", Style.BOLD)
            .add(service.label(), Style.ACCENT)
            .add(" if " + service.readiness().withoutLog().describe() + " already; else");
    return nested(title, reuse.step());
  }

  @Override
  public List<Line> visitUsesServices(Step.UsesServices step) {
    return step.step().accept(this);
  }

  private List<Line> nested(Line title, Step step) {
    String outerSetting = lastSetting;
    List<Line> lines = new ArrayList<>(List.of(title));
    step.accept(this).forEach(line -> lines.add(line.withPrefix(Line.of("  "))));
    // A reader could take either setting to apply after the block, so it is shown again.
    if (!outerSetting.isEmpty() && !lastSetting.equals(outerSetting)) {
      lastSetting = "";
    }
    jobLabel = "";
    return lines;
  }

  /** The job's own task, unless a label inside it will name that. */
  private Optional<Callee> jobOrigin(Step.Group.Job job) {
    List<Step.Run> runs = job.step().runs();
    return runs.size() == 1 && (!showsLabels || runs.get(0).label().equals(job.label()))
        ? Callee.of(runs.get(0))
        : Optional.empty();
  }

  private Line location(Optional<Callee> origin) {
    return origin
        .map(each -> Line.of("  " + ProblemText.location(each.task().location(), host), Style.DIM))
        .orElse(Line.EMPTY);
  }

  /** The command's folder, shell and environment. */
  private List<Line> setting(Step.Run run) {
    List<Line> lines = new ArrayList<>();
    String folder = host.displayPath(run.folder());
    boolean looksLikePath =
        folder.startsWith(".") || folder.startsWith("~") || run.folder().toString().equals(folder);
    lines.add(TaggedRows.row("in", Line.of(looksLikePath ? folder : "./" + folder)));
    if (run.command() instanceof TaskCommand.Script script
        && (script.shell().words().size() > 1
            || !Set.of("sh", "bash").contains(script.shell().words().get(0)))) {
      lines.add(TaggedRows.row("with", Line.of(PosixQuoting.joinWords(script.shell().words()))));
    }
    environment(run).forEach(line -> lines.add(TaggedRows.row("env", line)));
    return lines;
  }

  private static List<Line> environment(Step.Run run) {
    Map<String, EnvVar> byName = new LinkedHashMap<>();
    run.environment().forEach(variable -> byName.put(variable.name(), variable));
    List<Line> lines = new ArrayList<>();
    Set<String> implicitOrigins = new LinkedHashSet<>();
    for (EnvVar variable : byName.values()) {
      if (variable.kind() != EnvVar.Kind.IMPLICIT) {
        String value = variable.kind() == EnvVar.Kind.SECRET ? EnvVar.MASK : variable.value();
        lines.add(Line.of(variable.name() + "=" + value).add("  " + variable.origin(), Style.DIM));
      } else if (!variable.origin().equals("jog")) {
        implicitOrigins.add(variable.origin());
      }
    }
    for (String origin : implicitOrigins) {
      lines.add(
          Line.of(
              origin.contains("/") ? origin + " on PATH" : "the variables that " + origin + " sets",
              Style.DIM));
    }
    return lines;
  }
}
