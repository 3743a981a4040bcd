package jog.core.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.Variable;

/** A plan whose questions are being answered. It is immutable: each answer gives a new draft. */
public final class PlanDraft {
  /**
   * The flags that decide what is asked.
   *
   * @param dryRun nothing will run, so nothing is confirmed and no choices are fetched
   * @param assumeYes every confirmation counts as given
   * @param quiet a tool that runs a task is told to print no banner
   * @param printsLine only the command line is printed, so what it cannot hold is asked when that
   *     line runs
   */
  public record Mode(boolean dryRun, boolean assumeYes, boolean quiet, boolean printsLine) {
    public Mode(boolean dryRun, boolean assumeYes) {
      this(dryRun, assumeYes, false, false);
    }

    public Mode withDryRun(boolean value) {
      return new Mode(value, assumeYes, quiet, printsLine);
    }

    public Mode withAssumeYes(boolean value) {
      return new Mode(dryRun, value, quiet, printsLine);
    }

    public Mode withQuiet(boolean value) {
      return new Mode(dryRun, assumeYes, value, printsLine);
    }

    /** Combines two modes: a flag is on if it is on in either. */
    public Mode plus(Mode other) {
      return new Mode(
          dryRun || other.dryRun,
          assumeYes || other.assumeYes,
          quiet || other.quiet,
          printsLine || other.printsLine);
    }

    /** Whether any process will start. */
    public boolean runs() {
      return !dryRun && !printsLine;
    }

    private ToolFlags toolFlags() {
      return new ToolFlags(assumeYes, quiet);
    }
  }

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
    Plan plan = Planner.plan(project, request, mode.toolFlags());
    // A JavaScript environment file that has not run yet may still set a required variable.
    if (mode.runs() && !plan.unmetRequirements().isEmpty() && plan.unevaluatedFiles().isEmpty()) {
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

  /** Plans again from the files as they are now. */
  public Plan replan() {
    return Planner.plan(project, request, mode.toolFlags());
  }

  public Mode mode() {
    return mode;
  }

  public boolean isDryRun() {
    return mode.dryRun();
  }

  public Optional<Question> nextQuestion() {
    boolean skippedSecret = false;
    for (Question question : plan.openQuestions()) {
      skippedSecret |= mode.printsLine() && question.variable().secret();
      // The command for a later question's choices may need that secret.
      if (!skippedSecret
          || (!question.variable().secret() && question.choicesCommand().isEmpty())) {
        return Optional.of(question);
      }
    }
    return Optional.empty();
  }

  /** The next confirmation to ask for; empty while a variable is unanswered. */
  public Optional<String> nextConfirmation() {
    if (plan.openQuestions().isEmpty() && mode.runs() && !mode.assumeYes()) {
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

  /** Answers the next question. Throws a {@link RefusalException} if the answer is invalid. */
  public PlanDraft answer(String answer) {
    return of(
        project,
        request.plusAnswers(Map.of(nextQuestion().orElseThrow().key(), answer)),
        mode,
        confirmed);
  }

  /** Agrees to the next confirmation. */
  public PlanDraft confirm() {
    List<String> allConfirmed = new ArrayList<>(confirmed);
    allConfirmed.add(nextConfirmation().orElseThrow());
    return new PlanDraft(project, request, mode, plan, allConfirmed);
  }

  /** Agrees to all of the plan's own confirmations. */
  public PlanDraft confirmAll() {
    return new PlanDraft(project, request, mode, plan, plan.confirmations());
  }

  /** Answers every question with its default. Refuses if anything would still have to be asked. */
  public PlanDraft completeWithDefaults() {
    Map<String, String> defaults = new LinkedHashMap<>();
    List<Problem> missing = new ArrayList<>();
    for (Question question : plan.openQuestions()) {
      Variable variable = question.variable();
      if (variable.defaultValue().isPresent()) {
        defaults.put(question.key(), variable.defaultValue().get());
      } else {
        missing.add(Problem.error(null, new PlanProblem.AnswerNeedsTerminal(variable.name())));
      }
    }
    if (!missing.isEmpty()) {
      throw new RefusalException(missing);
    }
    PlanDraft answered =
        defaults.isEmpty() ? this : of(project, request.plusAnswers(defaults), mode, confirmed);
    Optional<String> confirmation = answered.nextConfirmation();
    if (confirmation.isPresent()) {
      throw new RefusalException(
          new PlanProblem.ConfirmationNeedsTerminal(confirmation.get().strip()));
    }
    return answered;
  }

  /** Runs the JavaScript environment files, which nothing before a real run may do. */
  public PlanDraft evaluateEnvFiles() {
    if (plan.unevaluatedFiles().isEmpty()) {
      return this;
    }
    PlanOptions options = request.options();
    PlanOptions evaluated = options.withDotenv(options.dotenv().evaluate(project.host()));
    return of(project, new Request(request.work(), evaluated), mode, confirmed);
  }
}
