package jog.tui.prompt;

import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.plan.Question;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.task.Variable;
import jog.tui.terminal.Page;
import jog.tui.terminal.Transition;

/**
 * The current position in a draft's questions and confirmations. It chooses the page for each.
 *
 * @param back where Esc leads: the previous question, or whatever came before the first
 * @param onDecline where a declined confirmation leads
 */
public record QuestionFlow(
    PlanDraft draft,
    Transition<Optional<PlanDraft>> back,
    Transition<Optional<PlanDraft>> onDecline) {
  public static final Transition<Optional<PlanDraft>> CANCELLED =
      new Transition.Done<>(Optional.empty());

  /** Returns the first question's page, or the result at once if there is nothing to ask. */
  public static Transition<Optional<PlanDraft>> start(
      PlanDraft draft, Transition<Optional<PlanDraft>> back) {
    return new QuestionFlow(draft, back, back).currentPage();
  }

  /** Moves on to the next page. Throws a {@link RefusalException} if the answer is invalid. */
  Transition<Optional<PlanDraft>> answer(String answer, Page<Optional<PlanDraft>> from) {
    return new QuestionFlow(draft.answer(answer), from, onDecline).currentPage();
  }

  Transition<Optional<PlanDraft>> confirm(Page<Optional<PlanDraft>> from) {
    return new QuestionFlow(draft.confirm(), from, onDecline).currentPage();
  }

  Question question() {
    return draft.nextQuestion().orElseThrow();
  }

  Variable variable() {
    return question().variable();
  }

  /** The reason why an answer was refused, on one line. */
  static String errorMessage(RefusalException refusal) {
    Problem problem = refusal.problems().get(0);
    return (problem.cause() + ". " + problem.fix()).strip();
  }

  private Transition<Optional<PlanDraft>> currentPage() {
    Question question = draft.nextQuestion().orElse(null);
    if (question == null) {
      return draft.isComplete()
          ? new Transition.Done<>(Optional.of(draft))
          : YesNoPage.of(this, /* yesSelected= */ false);
    }
    Variable variable = question.variable();
    if (!variable.choices().isEmpty()) {
      return ChoicePage.of(this, variable.choices());
    } else if (question.choicesCommand().isPresent() && !draft.isDryRun()) {
      return FetchingPage.start(this, question.choicesCommand().get());
    } else if (variable.type() == Variable.Type.BOOL) {
      boolean defaultValue = variable.defaultValue().flatMap(Variable::parseBoolean).orElse(false);
      return YesNoPage.of(this, defaultValue);
    }
    return TextInputPage.of(this, "");
  }
}
