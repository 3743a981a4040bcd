package jog.core.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import jog.core.host.Host;
import jog.core.plan.Plan;
import jog.core.shell.Placeholders;
import jog.core.task.RelativePath;
import jog.core.task.Task;
import jog.core.task.Variable;
import jog.core.text.Line;
import jog.core.text.Style;

/** Renders a plan for the menu's preview and for the dry run. */
public final class PlanText {
  private PlanText() {}

  /**
   * A task's name and location, then its description and aliases.
   *
   * @param width the column at which the location ends; 0 puts it right after the name
   */
  public static List<Line> heading(Task task, Host host, int width) {
    Line name = Line.of(task.name(), Style.BOLD);
    Line location = Line.of(ProblemText.location(task.location(), host), Style.DIM);
    List<Line> lines = new ArrayList<>();
    lines.add(width > 0 ? name.withRightAligned(location, width) : name.add("  ").add(location));
    String description = task.descriptionBesideCommands();
    if (!description.isEmpty()) {
      lines.addAll(Line.split(description.strip(), Style.PLAIN));
    }
    if (!task.metadata().aliases().isEmpty()) {
      lines.add(Line.of("also " + String.join(", ", task.metadata().aliases()), Style.DIM));
    }
    return lines;
  }

  /** The whole plan: its problems, questions and steps. */
  public static List<Line> of(Plan plan, Host host) {
    List<Line> lines = new ArrayList<>();
    plan.unmetRequirements()
        .forEach(problem -> lines.addAll(TaggedRows.rows("stop", problem.cause(), Style.ERROR)));
    plan.warnings().forEach(problem -> lines.add(ProblemText.headline(problem, host)));
    for (Path file : plan.unevaluatedFiles()) {
      lines.add(
          TaggedRows.row(
              "env", Line.of(host.displayPath(file)).add("  computed when run", Style.WARNING)));
    }
    plan.openQuestions().forEach(question -> lines.add(questionRow(question.variable())));
    for (String confirmation : plan.confirmations()) {
      lines.addAll(TaggedRows.rows("ask", confirmation + " (yes or no)", Style.WARNING));
    }
    lines.addAll(steps(plan, host));
    if (!plan.watchGlobs().isEmpty()) {
      String globs =
          plan.watchGlobs().stream()
              .map(RelativePath::written)
              .distinct()
              .collect(Collectors.joining(", "));
      lines.add(Line.of("--watch follows " + globs, Style.DIM));
    }
    return lines;
  }

  /** What will run, without the questions. */
  public static List<Line> steps(Plan plan, Host host) {
    return StepText.of(plan.step(), host);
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
    String count = variable.allowsNoPicks() ? "any" : variable.multiple() ? "one or more" : "one";
    if (!variable.choices().isEmpty()) {
      notes.add(count + " of " + String.join(", ", variable.choicesAsAnswers()));
    }
    String fetched = variable.multiple() ? count + " choices" : "choices";
    variable.choicesFrom().ifPresent(command -> notes.add(fetched + " from `" + command + "`"));
    variable.pattern().ifPresent(pattern -> notes.add("matches " + pattern.text()));
    variable.defaultValue().ifPresent(value -> notes.add(describeDefault(variable, value)));
    return notes;
  }

  private static String describeDefault(Variable variable, String value) {
    if (variable.secret()) {
      return "has a default";
    } else if (variable.allowsNoPicks()) {
      return "default none";
    }
    return "default " + (value.isEmpty() ? "empty" : value);
  }

  private static Line questionRow(Variable variable) {
    List<String> notes = variableNotes(variable);
    return TaggedRows.row(
        "ask",
        Line.of(Placeholders.format(variable.name()), Style.WARNING)
            .add(variable.prompt().isBlank() ? "" : " " + variable.question())
            .add(notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")", Style.DIM));
  }
}
