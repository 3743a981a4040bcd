package jog.tui.prompt;

import static jog.tui.Keys.BACK_TAB;
import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.ctrl;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.testing.TestProject;
import jog.tui.Drafts;
import jog.tui.PageDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuestionFlowTest {
  private final TestProject files;

  QuestionFlowTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  private PageDriver<Optional<PlanDraft>> deploy(PlanDraft.Mode mode) {
    files.tasks(
        """
        deploy:
          confirm: Ship {{tag}}?
          variables: {region: {choices: [eu, us]}, tag: {}}
          command: ship {{region}} {{tag}}
        """);
    return Questions.ask(Drafts.of(files, "deploy", mode), 16);
  }

  @Test
  void asksInOrderAndFillsInThePlan() {
    var screen = deploy(Drafts.RUN);
    assertThat(screen.header()).endsWith("1 more to answer");
    assertThat(screen.send(DOWN, ENTER).lines())
        .startsWith(" project › deploy", "", " tag")
        .contains(" $ ship us {{tag}}");
    assertThat(screen.send("v1", ENTER).lines()).contains(" Ship v1?");
    assertThat(Drafts.commands(screen.send("y").result())).containsExactly("ship us v1");
  }

  @Test
  void escAndShiftTabGoBackOneQuestionWithItsAnswer() {
    var screen = deploy(Drafts.RUN).send(DOWN, ENTER, "v1", ENTER);
    assertThat(screen.footer()).endsWith("esc back  F1 keys");
    assertThat(screen.send(ESC).lines()).contains(" > v1");
    assertThat(screen.send(BACK_TAB).lines()).contains(" ▸ us");
    assertThat(screen.footer()).isEqualTo("enter choose  esc cancel  F1 keys  ↑↓ move");
  }

  @Test
  void ctrlCAndADeclinedConfirmationLeaveAllQuestions() {
    assertThat(deploy(Drafts.RUN).send(ENTER, ctrl('c')).result()).isEmpty();
    assertThat(deploy(Drafts.RUN).send(ENTER, "v1", ENTER, "n").result()).isEmpty();
  }

  @Test
  void aDryRunNeedsNoConfirmation() {
    var screen = deploy(Drafts.DRY_RUN);
    assertThat(screen.header()).startsWith("DRY RUN");
    assertThat(Drafts.commands(screen.send(ENTER, "v1", ENTER).result()))
        .containsExactly("ship eu v1");
  }

  @Test
  void aDryRunFetchesNoChoices() {
    var screen =
        Questions.ask(
            Questions.draft(files, "{choices-from: touch ran; echo a}", Drafts.DRY_RUN), 12);
    assertThat(screen.page()).isInstanceOf(TextInputPage.class);
    assertThat(files.path("ran")).doesNotExist();
  }
}
