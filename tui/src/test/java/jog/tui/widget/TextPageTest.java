package jog.tui.widget;

import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.PAGE_DOWN;
import static jog.tui.Keys.UP;
import static jog.tui.Keys.ctrl;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.PageDriver;
import jog.tui.terminal.Transition;
import org.junit.jupiter.api.Test;

class TextPageTest {
  private static final Transition<String> BACK = new Transition.Done<>("back");
  private static final List<Line> TEXT = Line.split("1\n2\n3\n4\n5\n6\n7", Style.PLAIN);

  private final PageDriver<String> screen =
      new PageDriver<>(TextPage.of("Title", TEXT, BACK), 24, 6);

  private List<String> body() {
    return screen.lines().subList(2, 5);
  }

  @Test
  void scrollsWithinTheText() {
    assertThat(screen.send(UP).lines())
        .containsExactly(
            " Title", " " + "─".repeat(22), " 1", " 2", " … 5 more lines", " ↑↓ scroll  esc back");
    screen.send(PAGE_DOWN);
    assertThat(body()).containsExactly(" 4", " 5", " … 2 more lines");
    screen.send(DOWN, DOWN);
    assertThat(body()).containsExactly(" 5", " 6", " 7");
  }

  @Test
  void anyOtherKeyGoesBack() {
    assertThat(screen.send("x").result()).isEqualTo("back");
  }

  @Test
  void onlyCtrlCIsPassedOnToThePageBelow() {
    TextPage<String> top = TextPage.of("Top", TEXT, screen.page());
    assertThat(new PageDriver<>(top, 24, 6).send(ESC).header()).isEqualTo("Title");
    assertThat(new PageDriver<>(top, 24, 6).send(ctrl('c')).result()).isEqualTo("back");
  }

  @Test
  void keysAreListedInTwoColumns() {
    TextPage<String> help = TextPage.ofKeys(List.of(new KeyHint("q", "quit")), BACK);
    assertThat(new PageDriver<>(help, 40, 6).lines()).contains(" Keys", " q             quit");
  }
}
