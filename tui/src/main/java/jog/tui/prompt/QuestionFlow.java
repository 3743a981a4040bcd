package jog.tui.prompt;

import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.plan.Question;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.task.Variable;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Transition;
import jog.tui.widget.TextField;

/**
 * One step of an interview, and where Esc leads from it.
 *
 * @param back the page before
 * @param declined where a refused confirmation leads
 */
public record QuestionFlow(
    PlanDraft draft,
    Transition<Optional<PlanDraft>> back,
    Transition<Optional<PlanDraft>> declined) {
  public static final Transition<Optional<PlanDraft>> CANCELLED =
      new Transition.Done<>(Optional.empty());

  /** The first page of an interview, or its end if there is nothing to ask. */
  public static Transition<Optional<PlanDraft>> start(
      PlanDraft draft, Transition<Optional<PlanDraft>> back) {
    return new QuestionFlow(draft, back, back).page();
  }

  /** Throws a {@link RefusalException} if the answer will not do. */
  Transition<Optional<PlanDraft>> answer(String answer, Page<Optional<PlanDraft>> from) {
    return new QuestionFlow(draft.answer(answer), from, declined).page();
  }

  Transition<Optional<PlanDraft>> agree(Page<Optional<PlanDraft>> from) {
    return new QuestionFlow(draft.confirm(), from, declined).page();
  }

  Variable variable() {
    return draft.nextQuestion().orElseThrow().variable();
  }

  /** Where a key leads that leaves any question. */
  Optional<Transition<Optional<PlanDraft>>> leaving(KeyEvent input) {
    return input.cancels()
        ? Optional.of(CANCELLED)
        : input.key() == Key.ESCAPE || input.key() == Key.BACK_TAB
            ? Optional.of(back)
            : Optional.empty();
  }

  static String complaint(RefusalException refusal) {
    Problem problem = refusal.problems().get(0);
    return (problem.cause() + ". " + problem.fix()).strip();
  }

  private Transition<Optional<PlanDraft>> page() {
    Question question = draft.nextQuestion().orElse(null);
    if (question == null) {
      return draft.isComplete()
          ? new Transition.Done<>(Optional.of(draft))
          : new YesNoPage(this, false, "");
    }
    Variable variable = question.variable();
    if (!variable.choices().isEmpty()) {
      return ChoicePage.of(this, variable.choices());
    } else if (question.choicesCommand().isPresent() && !draft.isDryRun()) {
      return FetchingPage.start(this, question.choicesCommand().get());
    } else if (variable.type() == Variable.Type.BOOL) {
      return new YesNoPage(
          this, variable.defaultValue().flatMap(Variable::parseBoolean).orElse(false), "");
    }
    return new TypingPage(this, TextField.EMPTY, "");
  }
}
