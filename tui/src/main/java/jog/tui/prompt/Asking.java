package jog.tui.prompt;

import java.util.Optional;
import jog.core.ask.Interview;
import jog.core.plan.Question;
import jog.core.problem.Problem;
import jog.core.problem.Refusal;
import jog.core.task.Variable;
import jog.tui.terminal.Input;
import jog.tui.terminal.Key;
import jog.tui.terminal.Next;
import jog.tui.terminal.Page;
import jog.tui.widget.Editor;

/**
 * One step of an interview, and where Esc leads from it.
 *
 * @param back the page before
 * @param declined where a refused confirmation leads
 */
public record Asking(
    Interview interview, Next<Optional<Interview>> back, Next<Optional<Interview>> declined) {
  public static final Next<Optional<Interview>> CANCELLED = new Next.Done<>(Optional.empty());

  /** The first page of an interview, or its end if there is nothing to ask. */
  public static Next<Optional<Interview>> start(
      Interview interview, Next<Optional<Interview>> back) {
    return new Asking(interview, back, back).page();
  }

  /** Throws a {@link Refusal} if the answer will not do. */
  Next<Optional<Interview>> answer(String answer, Page<Optional<Interview>> from) {
    return new Asking(interview.answer(answer), from, declined).page();
  }

  Next<Optional<Interview>> agree(Page<Optional<Interview>> from) {
    return new Asking(interview.agree(), from, declined).page();
  }

  Variable variable() {
    return interview.question().orElseThrow().variable();
  }

  /** Where a key leads that leaves any question. */
  Optional<Next<Optional<Interview>>> leaving(Input input) {
    return input.cancels()
        ? Optional.of(CANCELLED)
        : input.key() == Key.ESCAPE || input.key() == Key.BACK_TAB
            ? Optional.of(back)
            : Optional.empty();
  }

  static String complaint(Refusal refusal) {
    Problem problem = refusal.problems().get(0);
    return (problem.cause() + ". " + problem.fix()).strip();
  }

  private Next<Optional<Interview>> page() {
    Question question = interview.question().orElse(null);
    if (question == null) {
      return interview.isDone()
          ? new Next.Done<>(Optional.of(interview))
          : new YesNoPage(this, false, "");
    }
    Variable variable = question.variable();
    if (!variable.choices().isEmpty()) {
      return ChoicePage.of(this, variable.choices());
    } else if (question.choices().isPresent() && !interview.isDryRun()) {
      return FetchingPage.start(this, question.choices().get());
    } else if (variable.type() == Variable.Type.BOOL) {
      return new YesNoPage(this, variable.fallback().flatMap(Variable::truth).orElse(false), "");
    }
    return new TypingPage(this, Editor.EMPTY, "");
  }
}
