package jog.tui.prompt;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.store.LastRun;
import jog.core.store.RunHistory;
import jog.core.testing.TestProject;
import jog.tui.Drafts;
import jog.tui.PageDriver;

/** Starts the questions of a task named {@code t}, which echoes a variable {@code v}. */
final class Questions {
  private Questions() {}

  static PlanDraft draft(TestProject files, String variable, PlanDraft.Mode mode) {
    files.tasks("t: {variables: {v: " + variable + "}, command: 'echo {{v}}'}");
    return Drafts.of(files, "t", mode);
  }

  static PageDriver<Optional<PlanDraft>> ask(TestProject files, String variable) {
    return ask(draft(files, variable, Drafts.RUN), 12);
  }

  static PageDriver<Optional<PlanDraft>> ask(PlanDraft draft, int rows) {
    return new PageDriver<>(QuestionFlow.start(draft, QuestionFlow.CANCELLED), 50, rows);
  }

  /** Adds runs with these answers to the history, the oldest first. */
  static void answeredEarlier(TestProject files, String... answers) {
    for (int i = 0; i < answers.length; i++) {
      new RunHistory(files.host(), files.root())
          .add(i + 1, new LastRun("t", files.root(), List.of("t")), Map.of("t.v", answers[i]));
    }
  }

  static String answer(PageDriver<Optional<PlanDraft>> screen) {
    return Objects.requireNonNull(Drafts.answers(screen.result()).get("v"));
  }
}
