package jog.tui.menu;

import static jog.tui.Keys.END;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.TAB;
import static jog.tui.Keys.click;
import static jog.tui.Keys.wheelDown;
import static jog.tui.Keys.wheelUp;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jog.tui.Drafts;
import jog.tui.PageDriver;
import org.junit.jupiter.api.Test;

class MenuMouseTest extends ShopMenuTestBase {

  private static int rowOf(PageDriver<?> screen, String text) {
    List<String> lines = screen.lines();
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).contains(text))
        .findFirst()
        .orElseThrow();
  }

  private void manyTasks() {
    files.write(
        "jog.yml",
        IntStream.range(0, 60)
            .mapToObj(i -> "  t" + i + ": echo " + i + "\n")
            .collect(Collectors.joining("", "options:\n", "")));
  }

  @Test
  void oneClickSelectsAndADoubleClickRuns() {
    var screen = open();
    String click = click(5, rowOf(screen, "lint ›"));
    assertThat(screen.send(click).text()).contains("▸ lint");
    assertThat(Drafts.commands(Drafts.picked(screen.send(click + click).result())))
        .containsExactly("eslint .");
  }

  @Test
  void aClickedRowStaysUnderTheMouse() {
    manyTasks();
    var screen = open().send(END);
    int row = rowOf(screen, "t46 ");
    assertThat(screen.send(click(5, row)).lines().get(row)).startsWith(" ▸ t46");
  }

  @Test
  void clicksBesideTheRowsDoNothing() {
    var screen = open();
    String before = screen.text();
    for (String click : List.of(click(5, 0), click(60, 6), click(5, 15), click(5, 19))) {
      assertThat(screen.send(click + click).text()).isEqualTo(before);
    }
  }

  @Test
  void theWheelMovesWithoutWrappingAndScrollsThePreviewUnderIt() {
    files.tasks("a: {command: [" + "'echo x', ".repeat(30) + "last]}\nb: echo b");
    var screen = open();
    assertThat(screen.send(wheelUp(5, 5)).text()).contains("▸ a").doesNotContain("$ last");
    assertThat(screen.send(wheelDown(60, 5).repeat(40)).text()).contains("▸ a", "$ last");
    assertThat(screen.send(wheelDown(5, 5).repeat(3)).text()).contains("▸ b");
  }

  @Test
  void aClickChoosesHowMarkedTasksRun() {
    files.tasks("a: echo a\nb: echo b");
    var screen = open().send(TAB, TAB, ENTER, click(16, 1));
    assertThat(screen.text()).contains("▸ In order");
  }
}
