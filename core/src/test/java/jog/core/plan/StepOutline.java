package jog.core.plan;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import jog.core.host.FilePaths;

/** Writes the structure of a step on one line, for tests to compare. */
final class StepOutline implements Step.Visitor<String> {
  private StepOutline() {}

  /** The outline of a plan, without the {@link Step.Once} around the only task that was named. */
  static String of(Plan plan) {
    Step step = plan.step() instanceof Step.Once once ? once.step() : plan.step();
    return step.accept(new StepOutline());
  }

  @Override
  public String visitRun(Step.Run step) {
    return String.join(" && ", step.lines());
  }

  @Override
  public String visitMessage(Step.Message step) {
    return "say(" + step.text() + ")";
  }

  @Override
  public String visitSkip(Step.Skip step) {
    return "skip(" + step.reason() + ")";
  }

  @Override
  public String visitSeries(Step.Series step) {
    return step.parts().stream().map(part -> part.accept(this)).collect(Collectors.joining("; "));
  }

  @Override
  public String visitConditional(Step.Conditional step) {
    List<String> names = step.paths().stream().map(FilePaths::name).toList();
    return (step.negated() ? "unless" : "if") + names + "(" + step.step().accept(this) + ")";
  }

  @Override
  public String visitOnce(Step.Once step) {
    return "once(" + step.step().accept(this) + ")";
  }

  @Override
  public String visitIgnoreFailure(Step.IgnoreFailure step) {
    return "ignore(" + step.step().accept(this) + ")";
  }

  @Override
  public String visitFinally(Step.Finally step) {
    return "try(" + step.step().accept(this) + ") finally(" + step.cleanup().accept(this) + ")";
  }

  @Override
  public String visitGroup(Step.Group step) {
    String limit = step.limit() == Integer.MAX_VALUE ? "" : Integer.toString(step.limit());
    return step.jobs().stream()
        .map(job -> job.label() + ": " + job.step().accept(this))
        .collect(Collectors.joining(" | ", "group" + limit + (step.keepGoing() ? "k(" : "("), ")"));
  }

  @Override
  public String visitService(Step.Service step) {
    return "service(" + step.step().accept(this) + ")";
  }

  @Override
  public String visitReuse(Step.Reuse step) {
    return "reuse(" + step.step().accept(this) + ")";
  }

  @Override
  public String visitUsesServices(Step.UsesServices step) {
    List<String> names =
        step.keys().stream().map(key -> key.replaceAll(".*:|\\[.*", "")).sorted().toList();
    return step.use().name().toLowerCase(Locale.ROOT)
        + names
        + "("
        + step.step().accept(this)
        + ")";
  }
}
