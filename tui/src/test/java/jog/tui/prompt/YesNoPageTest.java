package jog.tui.prompt;

import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.LEFT;
import static jog.tui.Keys.RIGHT;
import static jog.tui.Keys.TAB;
import static jog.tui.Keys.click;
import static jog.tui.Keys.paste;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.testing.TestProject;
import jog.tui.Drafts;
import jog.tui.PageDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class YesNoPageTest {
  private final TestProject files;

  YesNoPageTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  static List<Arguments> answersABoolVariable() {
    return List.of(
        arguments("", ENTER, "false"),
        arguments(", default: true", ENTER, "true"),
        arguments("", RIGHT + ENTER, "true"),
        arguments("", TAB + DOWN + ENTER, "false"),
        arguments("", "xY", "true"),
        arguments("", "y", "true"),
        arguments(", default: true", "n", "false"));
  }

  @ParameterizedTest(name = "[{index}] {2}")
  @MethodSource
  void answersABoolVariable(String moreKeys, String keys, String expected) {
    assertThat(Questions.answer(Questions.ask(files, "{type: bool" + moreKeys + "}").send(keys)))
        .isEqualTo(expected);
  }

  private PageDriver<Optional<PlanDraft>> confirmation() {
    return Questions.ask(
        Drafts.of(files.tasks("t: {confirm: 'Sure?', command: wipe}"), "t", Drafts.RUN), 12);
  }

  @Test
  void aConfirmationDefaultsToNo() {
    assertThat(confirmation().lines()).containsSequence(" Sure?", "   Yes ▸ No");
    assertThat(confirmation().send(LEFT).lines()).contains(" ▸ Yes   No");
    assertThat(confirmation().send(ENTER).result()).isEmpty();
    assertThat(confirmation().send(ESC).result()).isEmpty();
    assertThat(Drafts.commands(confirmation().send("y").result())).containsExactly("wipe");
  }

  @Test
  void pastedTextDoesNotConfirm() {
    assertThat(confirmation().send(paste("y")).isDone()).isFalse();
  }

  @Test
  void aClickSelectsAndOnlyADoubleClickOnYesConfirms() {
    assertThat(confirmation().send(click(4, 2)).lines()).contains(" ▸ Yes   No");
    assertThat(confirmation().send(click(4, 1) + click(4, 1), click(30, 2) + click(30, 2)).isDone())
        .isFalse();
    assertThat(confirmation().send(click(9, 2) + click(9, 2)).result()).isEmpty();
    assertThat(confirmation().send(click(4, 2) + click(4, 2)).result()).isPresent();
  }

  @Test
  void theLastAnswerIsShownButNotSelected() {
    Questions.answeredEarlier(files, "no", "y");

    assertThat(Questions.ask(files, "{type: bool}").lines())
        .contains("   Yes ▸ No   last time yes");
  }
}
