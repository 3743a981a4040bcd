package jog.tui.prompt;

import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import jog.core.exec.process.CapturedCommand;
import jog.core.exec.process.Signal;
import jog.core.plan.PlanDraft;
import jog.core.testing.TestProject;
import jog.tui.Drafts;
import jog.tui.PageDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FetchingPageTest {
  private final TestProject files;

  FetchingPageTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  private PageDriver<Optional<PlanDraft>> fetched(String command) {
    var screen = Questions.ask(files, "{choices-from: '" + command + "'}");
    if (screen.page() instanceof FetchingPage page) {
      page.command().await();
      screen.tick();
    }
    return screen;
  }

  @Test
  void offersTheCommandsLines() {
    assertThat(Questions.answer(fetched("echo main; echo dev").send(DOWN, ENTER))).isEqualTo("dev");
  }

  @Test
  void theAnswerIsTypedIfTheCommandFails() {
    var screen = fetched("echo nope >&2; false");
    assertThat(screen.text()).contains("The choices could not be listed (nope).");
    assertThat(Questions.answer(screen.send("mine", ENTER))).isEqualTo("mine");
  }

  @Test
  void leavingKillsACommandThatIsStillRunning() {
    PlanDraft draft = Questions.draft(files, "{choices-from: sleep 30}", Drafts.RUN);
    CapturedCommand command =
        CapturedCommand.start(
            files.host(), draft.nextQuestion().orElseThrow().choicesCommand().orElseThrow());
    try {
      QuestionFlow flow = new QuestionFlow(draft, QuestionFlow.CANCELLED, QuestionFlow.CANCELLED);
      var screen = new PageDriver<>(new FetchingPage(flow, command), 50, 12).tick();
      assertThat(screen.page().isLive()).isTrue();
      assertThat(screen.lines()).contains(" Running sleep 30 …");
      assertThat(screen.send(ESC).result()).isEmpty();
      assertThat(command.await().status()).isEqualTo(Signal.KILL.status());
    } finally {
      command.cancel();
    }
  }
}
