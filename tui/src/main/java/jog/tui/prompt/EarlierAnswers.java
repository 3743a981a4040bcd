package jog.tui.prompt;

import java.util.List;
import jog.core.plan.PlanDraft;
import jog.core.plan.Question;
import jog.core.store.PastRun;
import jog.core.store.PastRuns;
import jog.core.task.Variable;

/**
 * What a question was answered in the project's earlier runs.
 *
 * @param all the latest first
 */
record EarlierAnswers(List<String> all) {
  /** Reads the history for the draft's next question. A secret and a confirmation have none. */
  static EarlierAnswers read(PlanDraft draft) {
    Question question = draft.nextQuestion().orElse(null);
    // The history may be from before the variable was declared secret.
    if (question == null || question.variable().secret()) {
      return new EarlierAnswers(List.of());
    }
    return new EarlierAnswers(
        PastRuns.read(draft.project().host(), draft.project().root())
            .answersTo(PastRun.answerKey(draft.request().label(), question.key())));
  }

  /** Those that are worth typing again: not empty, and valid by today's rules. */
  List<String> validFor(Variable variable) {
    return all.stream()
        .filter(answer -> !answer.isEmpty() && variable.findViolation(answer).isEmpty())
        .toList();
  }

  /** The choices that these answers hold, the latest first. */
  List<String> choicesOf(Variable variable) {
    return all.stream().flatMap(answer -> variable.valuesOf(answer).stream()).distinct().toList();
  }

  /** The words beside a choice; empty if it has never been picked. */
  String noteFor(String choice, Variable variable) {
    for (int i = 0; i < all.size(); i++) {
      if (variable.valuesOf(all.get(i)).contains(choice)) {
        return i == 0 ? "last time" : "earlier";
      }
    }
    return "";
  }
}
