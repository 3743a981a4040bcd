package jog.tui.prompt;

import java.util.Objects;
import java.util.Optional;
import jog.core.plan.PlanDraft;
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

  static String answer(PageDriver<Optional<PlanDraft>> screen) {
    return Objects.requireNonNull(Drafts.answers(screen.result()).get("v"));
  }
}
