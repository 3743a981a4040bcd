package jog.tui.prompt;

import static jog.tui.Keys.BACK_TAB;
import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.F1;
import static jog.tui.Keys.TAB;
import static jog.tui.Keys.UP;
import static jog.tui.Keys.alt;
import static jog.tui.Keys.click;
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

class MultipleChoiceTest {
  private final TestProject files;

  MultipleChoiceTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  private PageDriver<Optional<PlanDraft>> regions(String moreKeys) {
    return Questions.ask(files, "{choices: [eu, us, asia], multiple: true" + moreKeys + "}");
  }

  static List<Arguments> enterTakesTheMarksInTheirOrderOrElseTheSelectedRow() {
    return List.of(
        arguments("", List.of(DOWN), "us"),
        arguments("", List.of(TAB, DOWN, TAB), "eu, asia"),
        arguments("", List.of(UP, BACK_TAB, BACK_TAB), "asia, us"),
        arguments("", List.of(TAB, TAB, UP, TAB), "eu"),
        arguments("", List.of("as", TAB, ESC, TAB, "mars"), "asia, eu"),
        arguments("", List.of("s", alt('a')), "us, asia"),
        arguments("", List.of(alt('a'), alt('a')), "eu"),
        arguments("", List.of(click(4, 5), click(4, 3), click(4, 4), click(4, 3)), "asia, us"),
        arguments(", default: [asia, eu]", List.of(), "asia, eu"),
        arguments(", default: [asia, eu]", List.of(TAB), "eu"),
        arguments(", default: []", List.of(), ""),
        arguments(", default: []", List.of(DOWN), "eu"),
        arguments(", default: []", List.of(alt('a'), TAB, UP), ""));
  }

  @ParameterizedTest(name = "[{index}] {2}")
  @MethodSource
  void enterTakesTheMarksInTheirOrderOrElseTheSelectedRow(
      String moreKeys, List<String> keys, String expected) {
    assertThat(Questions.answer(regions(moreKeys).send(keys.toArray(String[]::new)).send(ENTER)))
        .isEqualTo(expected);
  }

  @Test
  void showsTheMarksAndCountsThem() {
    var screen = regions(", default: []").send(DOWN, TAB, TAB, UP);

    assertThat(screen.lines()).containsSequence("   (none)  default", " ● eu", "▸● us", "   asia");
    assertThat(screen.lines().get(2)).endsWith("2 marked  3/3");
    assertThat(screen.footer()).startsWith("enter choose 2  tab mark");
    assertThat(screen.send(F1).text()).contains("mark or unmark");
  }

  @Test
  void aDoubleClickChoosesItsRowWithTheOtherMarks() {
    assertThat(Questions.answer(regions("").send(TAB, click(4, 5) + click(4, 5))))
        .isEqualTo("eu, asia");
    assertThat(Questions.answer(regions("").send(TAB, TAB, click(4, 4) + click(4, 4))))
        .isEqualTo("eu, us");
  }

  @Test
  void earlierPicksAreNotedButNotMarked() {
    Questions.answeredEarlier(files, "eu", "asia, us");

    assertThat(regions("").lines())
        .containsSequence("   eu  earlier", "   us  last time", " ▸ asia  last time");
  }

  @Test
  void withoutAListThePicksAreTyped() {
    var screen =
        Questions.ask(
            Questions.draft(files, "{choices-from: ls, multiple: true}", Drafts.DRY_RUN), 12);

    assertThat(screen.text()).contains("separate with commas");
    assertThat(Drafts.commands(screen.send("a b, c", ENTER).result()))
        .containsExactly("echo 'a b' c");
  }
}
