package jog.tui.menu;

import static jog.tui.Keys.BACK_TAB;
import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.HOME;
import static jog.tui.Keys.LEFT;
import static jog.tui.Keys.RIGHT;
import static jog.tui.Keys.TAB;
import static jog.tui.Keys.UP;
import static jog.tui.Keys.ctrl;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jog.core.plan.PlanDraft;
import jog.core.plan.Step;
import jog.core.testing.TestProject;
import jog.tui.Drafts;
import jog.tui.PageDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MarkedPageTest {
  private final TestProject files;

  MarkedPageTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  private PageDriver<Optional<MenuChoice>> open(int columns, int rows) {
    return new PageDriver<>(Menu.of(Drafts.menu(files)), columns, rows);
  }

  private PageDriver<Optional<MenuChoice>> shop() {
    SampleProjects.shop(files);
    return open(80, 16);
  }

  /** Marks {@code lint} and then {@code build}, and presses Enter. */
  private PageDriver<Optional<MenuChoice>> twoMarked() {
    return shop().send(UP, UP, TAB, HOME, TAB, UP, ENTER);
  }

  private static boolean runsTogether(Optional<PlanDraft> result) {
    return result.orElseThrow().plan().step() instanceof Step.Group group && group.limit() != 1;
  }

  @Test
  void marksAreNumberedAndSkipSubmenus() {
    var screen = shop().send(TAB, TAB, BACK_TAB, DOWN);
    assertThat(screen.text())
        .contains("\n 1 build", "\n   test", "\n▸2 lint", "enter run 2 marked");
    assertThat(screen.send(HOME, TAB).text()).contains("\n   build", "\n 1 lint");
  }

  @Test
  void marksAfterTheNinthShowAPlus() {
    files.tasks(
        IntStream.rangeClosed(1, 10)
            .mapToObj(i -> "t" + i + ": x\n")
            .collect(Collectors.joining()));
    assertThat(open(80, 20).send(TAB.repeat(10)).text()).contains(" 9 t9", " + t10");
  }

  @Test
  void aSingleMarkedTaskRunsInsteadOfTheSelectedOne() {
    assertThat(Drafts.commands(Drafts.picked(shop().send(TAB, DOWN, ENTER).result())))
        .containsExactly("make all");
  }

  @Test
  void showsThePlanForTheChosenMode() {
    var screen = twoMarked();
    List<String> together = screen.lines();
    assertThat(together).hasSize(16).startsWith(" shop › 2 tasks", " ▸ Together   In order");
    assertThat(screen.send(RIGHT, "x").text())
        .containsSubsequence("▸ In order", "$ eslint .", "$ make all");
    assertThat(screen.lines().subList(3, 15)).isNotEqualTo(together.subList(3, 15));
  }

  @ParameterizedTest(name = "[{index}] {1}")
  @MethodSource
  void runsTheTasksInTheOrderOfMarking(String keys, boolean together) {
    Optional<PlanDraft> result = Drafts.picked(twoMarked().send(keys).result());
    assertThat(Drafts.commands(result)).containsExactly("eslint .", "make all");
    assertThat(runsTogether(result)).isEqualTo(together);
  }

  static List<Arguments> runsTheTasksInTheOrderOfMarking() {
    return List.of(
        arguments(ENTER, true),
        arguments(TAB + ENTER, false),
        arguments("s", false),
        arguments(DOWN + "p", true),
        arguments(LEFT + UP + ENTER, true));
  }

  @Test
  void escReturnsWithTheMarksAndCtrlCQuits() {
    assertThat(twoMarked().send(ESC).footer()).startsWith("enter run 2 marked");
    assertThat(twoMarked().send(ctrl('c')).result()).isEmpty();
  }

  @Test
  void showsWhyTheTasksCannotBePlanned() {
    files.tasks("a: x\nb: {command: y, needs: nope}");
    var screen = open(80, 16).send(TAB, TAB, ENTER);
    assertThat(screen.text()).contains("2 tasks", "there is no task `nope`");
    assertThat(screen.send(ENTER).header()).isEqualTo("It cannot run");
  }

  @Test
  void aLongCommandWraps() {
    files.tasks("a: echo " + "long ".repeat(20) + "end\nb: x");
    var screen = new PageDriver<>(Menu.of(Drafts.menu(files)), 40, 16).send(TAB, TAB, ENTER);
    assertThat(screen.text()).contains(" end");
    assertThat(screen.frame().lines()).allMatch(line -> line.width() <= 40);
  }
}
