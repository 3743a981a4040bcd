package jog.core.ask;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.plan.Plan;
import jog.core.plan.Planner;
import jog.core.plan.Question;
import jog.core.plan.Request;
import jog.core.problem.Problem;
import jog.core.problem.Refusal;
import jog.core.shell.PosixQuoting;
import jog.core.source.Project;
import jog.core.task.Variable;

/** The questions of one request, asked in order. Each answer gives a new interview. */
public final class Interview {
  /**
   * @param dryRun nothing will run, so nothing is confirmed and no choices are fetched
   * @param agreed confirmations are answered already
   */
  public record Mode(boolean dryRun, boolean agreed) {}

  private final Project project;
  private final Request request;
  private final Mode mode;
  private final Plan plan;
  private final int confirmed;

  private Interview(Project project, Request request, Mode mode, Plan plan, int confirmed) {
    this.project = project;
    this.request = request;
    this.mode = mode;
    this.plan = plan;
    this.confirmed = confirmed;
  }

  public static Interview of(Project project, Request request, Mode mode) {
    Plan plan = Planner.plan(project, request);
    if (!mode.dryRun() && !plan.unmet().isEmpty() && plan.unevaluated().isEmpty()) {
      throw new Refusal(plan.unmet());
    }
    return new Interview(project, request, mode, plan, 0);
  }

  public Project project() {
    return project;
  }

  public Request request() {
    return request;
  }

  public Plan plan() {
    return plan;
  }

  public boolean isDryRun() {
    return mode.dryRun();
  }

  public Optional<Question> question() {
    return plan.open().isEmpty() ? Optional.empty() : Optional.of(plan.open().get(0));
  }

  /** What is to be agreed to next, once no question is left. */
  public Optional<String> confirmation() {
    return !plan.open().isEmpty()
            || mode.dryRun()
            || mode.agreed()
            || confirmed == plan.confirmations().size()
        ? Optional.empty()
        : Optional.of(plan.confirmations().get(confirmed));
  }

  public boolean isDone() {
    return question().isEmpty() && confirmation().isEmpty();
  }

  /** Throws a {@link Refusal} if the answer will not do. */
  public Interview answer(String answer) {
    return of(project, request.answering(Map.of(question().orElseThrow().key(), answer)), mode);
  }

  public Interview agree() {
    return new Interview(project, request, mode, plan, confirmed + 1);
  }

  /** Finishes with nobody to ask: defaults serve, and anything else is refused. */
  public Interview unattended() {
    Map<String, String> defaults = new LinkedHashMap<>();
    List<Problem> missing = new ArrayList<>();
    for (Question question : plan.open()) {
      Variable variable = question.variable();
      variable
          .fallback()
          .ifPresentOrElse(
              value -> defaults.put(question.key(), value),
              () ->
                  missing.add(
                      Problem.error(
                          null,
                          "`"
                              + variable.name()
                              + "` needs an answer, and there is no terminal to ask on",
                          "Give it with --set " + PosixQuoting.word(variable.name()) + "=VALUE.")));
    }
    if (!missing.isEmpty()) {
      throw new Refusal(missing);
    }
    Interview answered = defaults.isEmpty() ? this : of(project, request.answering(defaults), mode);
    Optional<String> confirmation = answered.confirmation();
    if (confirmation.isPresent()) {
      throw new Refusal(
          "there is no terminal to ask on: " + confirmation.get().strip(), "Agree with --yes.");
    }
    return answered;
  }

  /** Runs the JavaScript environment files, which nothing before a real run may do. */
  public Interview evaluated() {
    return plan.unevaluated().isEmpty()
        ? this
        : of(
            project,
            new Request(
                request.work(),
                request.options().with(request.options().env().evaluate(project.host()))),
            mode);
  }
}
