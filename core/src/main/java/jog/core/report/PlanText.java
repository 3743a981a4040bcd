package jog.core.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import jog.core.host.Host;
import jog.core.plan.Plan;
import jog.core.plan.Question;
import jog.core.plan.Step;
import jog.core.shell.Placeholders;
import jog.core.shell.PosixQuoting;
import jog.core.task.EnvVar;
import jog.core.task.RelativePath;
import jog.core.task.Task;
import jog.core.task.TaskCommand;
import jog.core.task.Variable;
import jog.core.text.Line;
import jog.core.text.Style;

/** A plan as the preview and the dry run show it. */
public final class PlanText {
  /** The columns that a row's tag takes. */
  public static final int TAG = 5;

  private final Host host;
  private final boolean labelled;
  private final List<Line> lines = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private String lastPlace = "";
  private String heading = "";

  private PlanText(Host host, boolean labelled) {
    this.host = host;
    this.labelled = labelled;
  }

  /** A task's name and place, then its description. */
  public static List<Line> heading(Task task, Host host, int width) {
    Line name = Line.of(task.name(), Style.BOLD);
    Line place = Line.of(ProblemText.location(task.location(), host), Style.DIM);
    List<Line> lines = new ArrayList<>();
    lines.add(width > 0 ? name.withRightAligned(place, width) : name.add("  ").add(place));
    if (!task.metadata().description().isEmpty()) {
      lines.addAll(Line.split(task.metadata().description().strip(), Style.PLAIN));
    }
    if (!task.metadata().aliases().isEmpty()) {
      lines.add(Line.of("also " + String.join(", ", task.metadata().aliases()), Style.DIM));
    }
    return lines;
  }

  public static List<Line> of(Plan plan, Host host) {
    PlanText text = new PlanText(host, plan.step().runs().size() > 1);
    plan.unmetRequirements().forEach(problem -> text.rows("stop", problem.cause(), Style.ERROR));
    plan.warnings().forEach(problem -> text.lines.add(ProblemText.headline(problem, host)));
    plan.unevaluatedFiles()
        .forEach(
            file ->
                text.row(
                    "env",
                    Line.of(host.displayPath(file)).add("  computed when run", Style.WARNING)));
    plan.openQuestions().forEach(text::question);
    plan.confirmations()
        .forEach(question -> text.rows("ask", question + " (yes or no)", Style.WARNING));
    text.step(plan.step());
    if (!plan.watchGlobs().isEmpty()) {
      text.lines.add(
          Line.of(
              "--watch follows "
                  + plan.watchGlobs().stream()
                      .map(RelativePath::written)
                      .distinct()
                      .collect(Collectors.joining(", ")),
              Style.DIM));
    }
    return text.lines;
  }

  /** What will run, without the questions. */
  public static List<Line> steps(Plan plan, Host host) {
    PlanText text = new PlanText(host, plan.step().runs().size() > 1);
    text.step(plan.step());
    return text.lines;
  }

  /** The default, the choices and the rules of a variable, in a few words each. */
  public static List<String> variableNotes(Variable variable) {
    List<String> notes = new ArrayList<>();
    if (variable.secret()) {
      notes.add("secret");
    }
    if (variable.type() != Variable.Type.TEXT) {
      notes.add(variable.type().key());
    }
    if (!variable.choices().isEmpty()) {
      notes.add("one of " + String.join(", ", variable.choices()));
    }
    variable.choicesFrom().ifPresent(command -> notes.add("choices from `" + command + "`"));
    variable.pattern().ifPresent(pattern -> notes.add("matches " + pattern.text()));
    variable
        .defaultValue()
        .ifPresent(
            value ->
                notes.add(
                    variable.secret()
                        ? "has a default"
                        : "default " + (value.isEmpty() ? "empty" : value)));
    return notes;
  }

  /** A command's lines, each after a prompt sign. */
  public static List<Line> commands(List<String> commands) {
    List<Line> lines = new ArrayList<>();
    for (String command : commands) {
      String sign = "$ ";
      for (String part : command.split("\n")) {
        lines.add(Line.of(sign, Style.SUCCESS).add(part));
        sign = "  ";
      }
    }
    return lines;
  }

  private void question(Question question) {
    Variable variable = question.variable();
    List<String> notes = variableNotes(variable);
    row(
        "ask",
        Line.of(Placeholders.format(variable.name()), Style.WARNING)
            .add(variable.prompt().isBlank() ? "" : " " + variable.question())
            .add(notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")", Style.DIM));
  }

  private void step(Step step) {
    if (step instanceof Step.Message say) {
      rows("say", say.text(), Style.PLAIN);
    } else if (step instanceof Step.Run run) {
      run(run);
    } else if (step instanceof Step.Once once && !seen.add(once.key())) {
      lines.add(Line.of(once.label(), Style.ACCENT).add("  as above; it runs once", Style.DIM));
    } else if (step instanceof Step.Skip skip) {
      row("skip", Line.of(skip.label() + ": " + skip.reason(), Style.WARNING));
    } else if (step instanceof Step.Conditional guarded) {
      nested(
          Line.of(guarded.otherwise().reason(), Style.WARNING)
              .add(
                  guarded.paths().isEmpty()
                      ? "  met"
                      : guarded.holds(host)
                          ? "  met now; checked again at its turn"
                          : "  not met now; checked again at its turn",
                  Style.DIM),
          guarded.step());
    } else if (step instanceof Step.Group group) {
      group(group);
    } else if (step instanceof Step.Finally both) {
      step(both.step());
      nested(
          Line.of("finally", Style.BOLD).add("  also after a failure or Ctrl-C", Style.DIM),
          both.cleanup());
    } else {
      step.parts().forEach(this::step);
    }
  }

  private void group(Step.Group group) {
    lines.add(
        Line.of(group.limit() == 1 ? "in order" : "together", Style.BOLD)
            .add(
                group.limit() > 1 && group.limit() < group.jobs().size()
                    ? "  " + group.limit() + " at a time"
                    : "",
                Style.DIM)
            .add(group.keepGoing() ? "  going on after a failure" : "", Style.DIM));
    for (Step.Group.Job job : group.jobs()) {
      String after =
          job.after().stream()
              .map(index -> group.jobs().get(index).label())
              .collect(Collectors.joining(", "));
      heading = job.step().runs().size() == 1 ? job.label() : "";
      nested(
          Line.of("• ", Style.DIM)
              .add(job.label(), Style.ACCENT)
              .add(after.isEmpty() ? "" : "  after " + after, Style.DIM),
          job.step());
    }
  }

  private void nested(Line title, Step step) {
    lines.add(title);
    int start = lines.size();
    String outerPlace = lastPlace;
    step(step);
    lines.subList(start, lines.size()).replaceAll(line -> Line.of("  ").add(line));
    lastPlace = lastPlace.equals(outerPlace) || outerPlace.isEmpty() ? lastPlace : "";
    heading = "";
  }

  private void run(Step.Run run) {
    if (labelled && !heading.equals(run.label())) {
      lines.add(Line.of(run.label(), Style.ACCENT));
    }
    int start = lines.size();
    place(run);
    // Steps that share their folder and environment say so once.
    List<Line> place = lines.subList(start, lines.size());
    String shown = place.stream().map(Line::plain).collect(Collectors.joining("\n"));
    if (shown.equals(lastPlace)) {
      place.clear();
    }
    lastPlace = shown;
    if (run.command() instanceof TaskCommand.Computed) {
      row("code", Line.of(run.lines().get(0)).add("  computed when run", Style.WARNING));
    } else {
      lines.addAll(commands(run.lines()));
    }
    if (run.ignoreErrors()) {
      lines.add(Line.of("  a failure is ignored", Style.DIM));
    }
  }

  private void place(Step.Run run) {
    String folder = host.displayPath(run.folder());
    row(
        "in",
        Line.of(
            folder.startsWith(".")
                    || folder.startsWith("~")
                    || run.folder().toString().equals(folder)
                ? folder
                : "./" + folder));
    if (run.command() instanceof TaskCommand.Script script
        && (script.shell().words().size() > 1
            || !Set.of("sh", "bash").contains(script.shell().words().get(0)))) {
      row("with", Line.of(PosixQuoting.joinWords(script.shell().words())));
    }
    Map<String, EnvVar> byName = new LinkedHashMap<>();
    run.environment().forEach(each -> byName.put(each.name(), each));
    Set<String> routine = new LinkedHashSet<>();
    for (EnvVar each : byName.values()) {
      if (each.kind() != EnvVar.Kind.IMPLICIT) {
        row(
            "env",
            Line.of(
                    each.name()
                        + "="
                        + (each.kind() == EnvVar.Kind.SECRET ? EnvVar.MASK : each.value()))
                .add("  " + each.origin(), Style.DIM));
      } else if (!each.origin().equals("jog")) {
        routine.add(each.origin());
      }
    }
    for (String origin : routine) {
      row(
          "env",
          Line.of(
              origin.contains("/") ? origin + " on PATH" : "the variables that " + origin + " sets",
              Style.DIM));
    }
  }

  private void rows(String tag, String text, Style style) {
    String shownTag = tag;
    for (Line line : Line.split(text.strip(), style)) {
      row(shownTag, line);
      shownTag = "";
    }
  }

  private void row(String tag, Line text) {
    lines.add(Line.of(tag, Style.DIM).padded(TAG).add(text));
  }
}
