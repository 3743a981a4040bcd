package jog.core.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.source.Project;
import jog.core.task.Variable;

/** The questions of one request, asked in order. Each answer gives a new interview. */
public final class PlanDraft {
  /**
   * @param dryRun nothing will run, so nothing is confirmed and no choices are fetched
   * @param assumeYes confirmations are answered already
   */
  public record Mode(boolean dryRun, boolean assumeYes) {}

  private final Project project;
  private final Request request;
  private final Mode mode;
  private final Plan plan;
  private final List<String> confirmed;

  private PlanDraft(
      Project project, Request request, Mode mode, Plan plan, List<String> confirmed) {
    this.project = project;
    this.request = request;
    this.mode = mode;
    this.plan = plan;
    this.confirmed = confirmed;
  }

  public static PlanDraft of(Project project, Request request, Mode mode) {
    return of(project, request, mode, List.of());
  }

  private static PlanDraft of(Project project, Request request, Mode mode, List<String> confirmed) {
    Plan plan = Planner.plan(project, request);
    if (!mode.dryRun()
        && !plan.unmetRequirements().isEmpty()
        && plan.unevaluatedFiles().isEmpty()) {
      throw new RefusalException(plan.unmetRequirements());
    }
    return new PlanDraft(project, request, mode, plan, confirmed);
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

  public Optional<Question> nextQuestion() {
    return plan.openQuestions().isEmpty()
        ? Optional.empty()
        : Optional.of(plan.openQuestions().get(0));
  }

  /** What is to be agreed to next, once no question is left. */
  public Optional<String> nextConfirmation() {
    if (plan.openQuestions().isEmpty() && !mode.dryRun() && !mode.assumeYes()) {
      for (String question : plan.confirmations()) {
        if (!confirmed.contains(question)) {
          return Optional.of(question);
        }
      }
    }
    return Optional.empty();
  }

  public boolean isComplete() {
    return nextQuestion().isEmpty() && nextConfirmation().isEmpty();
  }

  /** Throws a {@link RefusalException} if the answer will not do. */
  public PlanDraft answer(String answer) {
    return of(
        project,
        request.plusAnswers(Map.of(nextQuestion().orElseThrow().key(), answer)),
        mode,
        confirmed);
  }

  public PlanDraft confirm() {
    List<String> more = new ArrayList<>(confirmed);
    more.add(nextConfirmation().orElseThrow());
    return new PlanDraft(project, request, mode, plan, more);
  }

  /** Finishes with nobody to ask: defaults serve, and anything else is refused. */
  public PlanDraft completeWithDefaults() {
    Map<String, String> defaults = new LinkedHashMap<>();
    List<Problem> missing = new ArrayList<>();
    for (Question question : plan.openQuestions()) {
      Variable variable = question.variable();
      variable
          .defaultValue()
          .ifPresentOrElse(
              value -> defaults.put(question.key(), value),
              () ->
                  missing.add(
                      Problem.error(
                          null,
                          "`"
                              + variable.name()
                              + "` needs an answer, and there is no terminal to ask on",
                          "Give it with --set "
                              + PosixQuoting.quoteIfNeeded(variable.name())
                              + "=VALUE.")));
    }
    if (!missing.isEmpty()) {
      throw new RefusalException(missing);
    }
    PlanDraft answered =
        defaults.isEmpty() ? this : of(project, request.plusAnswers(defaults), mode, confirmed);
    Optional<String> confirmation = answered.nextConfirmation();
    if (confirmation.isPresent()) {
      throw new RefusalException(
          "there is no terminal to ask on: " + confirmation.get().strip(), "Agree with --yes.");
    }
    return answered;
  }

  /** Runs the JavaScript environment files, which nothing before a real run may do. */
  public PlanDraft evaluateEnvFiles() {
    return plan.unevaluatedFiles().isEmpty()
        ? this
        : of(
            project,
            new Request(
                request.work(),
                request.options().withDotenv(request.options().dotenv().evaluate(project.host()))),
            mode,
            confirmed);
  }
}
