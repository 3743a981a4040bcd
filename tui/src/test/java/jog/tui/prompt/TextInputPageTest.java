package jog.tui.prompt;

import static jog.tui.Keys.BACKSPACE;
import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.LEFT;
import static jog.tui.Keys.RIGHT;
import static jog.tui.Keys.TAB;
import static jog.tui.Keys.UP;
import static jog.tui.Keys.click;
import static jog.tui.Keys.ctrl;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.task.EnvVar;
import jog.core.testing.TestProject;
import jog.core.text.Style;
import jog.tui.PageDriver;
import jog.tui.terminal.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TextInputPageTest {
  private final TestProject files;

  TextInputPageTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  @Test
  void showsTheDefaultTheRulesAndThePlan() {
    var screen = Questions.ask(files, "{prompt: 'Which port?', type: int, default: 80}");
    assertThat(screen.text())
        .isEqualTo(
            """
         project › t
         Which port?
         > 80
         int; default 80
         ────────────────────────────────────────────────
         in   .
         $ echo {{v}}




         enter answer  tab edit default  esc cancel
        """);
    assertThat(screen.styled(Style.DIM)).contains("80");
    Frame frame = screen.send("443", LEFT).frame();
    assertThat(List.of(frame.cursorColumn(), frame.cursorRow())).containsExactly(5, 2);
  }

  static List<Arguments> theDefaultCanBeTakenEditedOrReplaced() {
    return List.of(
        arguments("", "80"),
        arguments("443", "443"),
        arguments(TAB + "80", "8080"),
        arguments(RIGHT + "1", "801"),
        arguments("4" + TAB, "4"),
        arguments("4" + LEFT + RIGHT + "3", "43"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource
  void theDefaultCanBeTakenEditedOrReplaced(String keys, String expected) {
    assertThat(Questions.answer(Questions.ask(files, "{default: 80}").send(keys, ENTER)))
        .isEqualTo(expected);
  }

  @Test
  void anInvalidAnswerStaysWithItsErrorUntilItIsEdited() {
    var screen = Questions.ask(files, "{type: int}").send("8x", ENTER);
    assertThat(screen.lines()).contains(" > 8x");
    assertThat(screen.styled(Style.ERROR)).containsExactly("`v` must be a whole number, not `8x`.");
    assertThat(screen.send(BACKSPACE).styled(Style.ERROR)).isEmpty();
    assertThat(Questions.answer(screen.send(ENTER))).isEqualTo("8");
  }

  @Test
  void aSecretShowsNeitherItsTextNorItsLength() {
    var screen = Questions.ask(files, "{secret: true}");
    Frame afterOneKey = screen.send("h").frame();
    assertThat(screen.send("unter2").frame()).isEqualTo(afterOneKey);
    assertThat(screen.lines()).contains(" > " + EnvVar.MASK);
    assertThat(Questions.answer(screen.send(ENTER))).isEqualTo("hunter2");
  }

  @Test
  void aSecretsDefaultIsNeitherShownNorEditable() {
    var screen = Questions.ask(files, "{secret: true, default: hunter2}");
    assertThat(screen.text()).doesNotContain("hunter2", "edit default");
    assertThat(Questions.answer(screen.send(TAB, "x", ENTER))).isEqualTo("x");
  }

  private PageDriver<Optional<PlanDraft>> askedBefore(String variable) {
    Questions.answeredEarlier(files, "80", "web", "443", "8080");
    return Questions.ask(files, variable);
  }

  @Test
  void listsTheEarlierAnswersThatAreStillValidAndNarrowsThem() {
    var screen = askedBefore("{type: int}");

    assertThat(screen.lines()).containsSequence("   8080", "   443", "   80");
    assertThat(screen.footer()).contains("↑↓ earlier");
    assertThat(screen.send("8").lines())
        .containsSequence("   8080", "   80")
        .doesNotContain("   443");
    assertThat(screen.send("9").footer()).doesNotContain("earlier");
  }

  static List<Arguments> anEarlierAnswerIsTakenOnlyOnceItIsSelected() {
    return List.of(
        arguments(List.of(), "1"),
        arguments(List.of("44"), "44"),
        arguments(List.of(UP), "8080"),
        arguments(List.of(DOWN, DOWN), "443"),
        arguments(List.of("w", DOWN, "2"), "web2"),
        arguments(List.of("w", DOWN, UP), "w"),
        arguments(List.of("w", DOWN, ESC), "w"),
        arguments(List.of("80", LEFT, ctrl('k')), "8"),
        arguments(List.of(click(4, 5)), "443"));
  }

  @ParameterizedTest(name = "[{index}] {1}")
  @MethodSource
  void anEarlierAnswerIsTakenOnlyOnceItIsSelected(List<String> keys, String expected) {
    var screen = askedBefore("{default: 1}").send(keys.toArray(String[]::new));

    assertThat(Questions.answer(screen.send(ENTER))).isEqualTo(expected);
  }

  @Test
  void aDoubleClickAnswers() {
    assertThat(Questions.answer(askedBefore("{}").send(click(4, 5) + click(4, 5))))
        .isEqualTo("web");
  }

  @Test
  void aSecretOffersNothingFromBeforeItWasOne() {
    assertThat(askedBefore("{secret: true}").send(DOWN).text()).doesNotContain("8080", "earlier");
  }

  @Test
  void theHistoryIsReadOnlyWhenTheQuestionOpens() {
    var screen = askedBefore("{}");
    Questions.answeredEarlier(files, "later");

    assertThat(screen.send("l", BACKSPACE).text()).contains("web").doesNotContain("later");
  }
}
