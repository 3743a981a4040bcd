package jog.tui.prompt;

import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.F1;
import static jog.tui.Keys.LEFT;
import static jog.tui.Keys.UP;
import static jog.tui.Keys.click;
import static jog.tui.Keys.wheelDown;
import static jog.tui.Keys.wheelUp;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jog.core.plan.PlanDraft;
import jog.core.testing.TestProject;
import jog.core.text.Style;
import jog.tui.Drafts;
import jog.tui.PageDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoicePageTest {
  private final TestProject files;

  ChoicePageTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  private PageDriver<Optional<PlanDraft>> regions() {
    return Questions.ask(files, "{choices: [eu, us, asia], default: us}");
  }

  @Test
  void startsOnTheDefault() {
    assertThat(regions().lines().subList(2, 6))
        .containsExactly(" >" + " ".repeat(44) + "3/3", "   eu", " ▸ us  default", "   asia");
    assertThat(Questions.answer(regions().send(ENTER))).isEqualTo("us");
    assertThat(Questions.answer(regions().send(DOWN, DOWN, ENTER))).isEqualTo("eu");
  }

  @Test
  void typingFiltersAndMovingTheCursorKeepsTheSelection() {
    var screen = regions().send("s");
    assertThat(screen.text()).contains("2/3", "▸ us").doesNotContain("eu");
    assertThat(screen.styled(Style.MATCH)).containsExactly("s", "s");
    assertThat(Questions.answer(screen.send(DOWN, LEFT, ENTER))).isEqualTo("asia");
  }

  @Test
  void onlyAListedChoiceCanBeAnswered() {
    assertThat(regions().send("mars", ENTER).lines()).contains(" Nothing matches.");
  }

  @Test
  void escClearsTheFilterBeforeItCancels() {
    var screen = regions().send("as", ESC);
    assertThat(screen.text()).isEqualTo(regions().text());
    assertThat(screen.send(ESC).result()).isEmpty();
  }

  @Test
  void aRefusedChoiceShowsTheError() {
    QuestionFlow flow =
        new QuestionFlow(
            Questions.draft(files, "{type: int}", Drafts.RUN),
            QuestionFlow.CANCELLED,
            QuestionFlow.CANCELLED);
    var screen = new PageDriver<>(ChoicePage.of(flow, List.of("one", "2")), 50, 12).send(ENTER);
    assertThat(screen.styled(Style.ERROR))
        .containsExactly("`v` must be a whole number, not `one`.");
    assertThat(screen.send(DOWN).styled(Style.ERROR)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"12,false", "20,true"})
  void aLongListScrollsAndLeavesRoomForThePlanOnATallScreen(int rows, boolean showsPlan) {
    List<String> choices = IntStream.range(0, 50).mapToObj(i -> "c" + i).toList();
    var screen =
        Questions.ask(Questions.draft(files, "{choices: " + choices + "}", Drafts.RUN), rows)
            .send(UP);
    assertThat(screen.lines()).hasSize(rows).contains(" ▸ c49").doesNotContain("   c0");
    assertThat(screen.text().contains("$ echo")).isEqualTo(showsPlan);
  }

  @Test
  void earlierAnswersAreNotedAndLeaveTheDefaultSelected() {
    Questions.answeredEarlier(files, "us", "asia");

    assertThat(regions().lines())
        .containsSequence("   eu", " ▸ us  default, earlier", "   asia  last time");
    assertThat(Questions.answer(regions().send(ENTER))).isEqualTo("us");
  }

  @Test
  void withoutADefaultItStartsOnTheLatestAnswerThatIsListed() {
    Questions.answeredEarlier(files, "us", "mars");

    assertThat(Questions.answer(Questions.ask(files, "{choices: [eu, us]}").send(ENTER)))
        .isEqualTo("us");
  }

  @Test
  void aClickSelectsAndADoubleClickChooses() {
    assertThat(regions().send(click(5, 5)).lines()).contains(" ▸ asia");
    assertThat(regions().send(click(5, 2), click(5, 6)).text()).isEqualTo(regions().text());
    assertThat(Questions.answer(regions().send(click(5, 3) + click(5, 3)))).isEqualTo("eu");
  }

  @Test
  void theWheelStopsAtTheEndAndAClickedRowStaysInPlace() {
    List<String> choices = IntStream.range(0, 50).mapToObj(i -> "c" + i).toList();
    var screen = Questions.ask(files, "{choices: " + choices + "}");

    assertThat(screen.send(wheelUp(5, 5), wheelDown(5, 5)).lines()).contains(" ▸ c1");
    assertThat(screen.send(click(5, 10)).lines().get(10)).isEqualTo(" ▸ c7");
  }

  @Test
  void theFooterAndTheHelpShowOnlyKeysThatApply() {
    assertThat(regions().send("mars").footer()).isEqualTo("esc clear  F1 keys");
    var screen = regions().send(DOWN, F1);
    assertThat(screen.text()).contains("Keys", "filter").doesNotContain("mark", "complete");
    assertThat(Questions.answer(screen.send(ESC, ENTER))).isEqualTo("asia");
  }
}
