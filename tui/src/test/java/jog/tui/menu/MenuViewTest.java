package jog.tui.menu;

import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.F1;
import static jog.tui.Keys.TAB;
import static jog.tui.Keys.UP;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jog.core.testing.TestProject;
import jog.core.text.Style;
import jog.tui.Drafts;
import jog.tui.PageDriver;
import jog.tui.VirtualScreen;
import jog.tui.terminal.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MenuViewTest {
  private final TestProject files;

  MenuViewTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  private PageDriver<Optional<MenuChoice>> open(int columns, int rows) {
    return new PageDriver<>(Menu.of(Drafts.menu(files)), columns, rows);
  }

  private PageDriver<Optional<MenuChoice>> shop() {
    SampleProjects.shop(files);
    return open(80, 16);
  }

  @Test
  void aWideScreenHasThePreviewBesideTheList() {
    SampleProjects.shop(files);
    var screen = open(72, 15);
    assertThat(screen.text())
        .isEqualTo(
            """
         shop                                                           jog.yml
         What now?
         >                                                                  4/4
         ────────────────────────────────────┬─────────────────────────────────
         ▸ build   Compile it                │ build                  jog.yml:4
           test ›  2 tasks                   │ Compile it
           lint ›  eslint .                  │ also mk
           deploy  ship {{region}} {{tag}}   │
                                             │ in   .
                                             │ $ make all
                                             │
                                             │
                                             │
         ────────────────────────────────────┴─────────────────────────────────
         enter run   esc quit   F1 keys   ctrl-x args   tab mark   F2 edit
        """);
    Frame frame = screen.send("bu").frame();
    assertThat(List.of(frame.cursorColumn(), frame.cursorRow())).containsExactly(5, 2);
  }

  @Test
  void aNarrowScreenHasThePreviewBelowTheList() {
    SampleProjects.shop(files);
    assertThat(open(71, 20).text())
        .doesNotContain("│")
        .containsSubsequence("deploy", "───", "jog.yml:4", "$ make all");
  }

  @Test
  void aSmallScreenPreviewsOnlyTheCommands() {
    SampleProjects.shop(files);
    assertThat(open(30, 9).text())
        .isEqualTo(
            """
         shop                 jog.yml
         What now?
         >                        4/4
         ▸ build   Compile it
           test ›  2 tasks
         ────────────────────────────
         $ make all

         enter run  esc quit  F1 keys
        """);
    assertThat(open(30, 9).send(DOWN).lines()).contains(" test");
    assertThat(open(30, 8).text()).contains("deploy").doesNotContain("$ make all");
  }

  @Test
  void theFooterSaysWhatEnterDoes() {
    assertThat(shop().send(DOWN).footer()).startsWith("enter open   esc quit");
    assertThat(shop().send(DOWN, DOWN).footer()).startsWith("enter run   → open");
    assertThat(shop().send("zz").footer()).startsWith("esc clear");
  }

  @Test
  void matchesAreUnderlinedEvenInACommand() throws IOException {
    VirtualScreen screen = new VirtualScreen(80, 16, /* useColour= */ true);
    assertThat(screen.paint(shop().send("bld").page()).underlined()).isEqualTo("bld");
    assertThat(screen.paint(shop().send("jest").page()).underlined()).isEqualTo("jest");
    assertThat(screen.text()).contains("▸ test:unit  $ jest --fast");
    assertThat(shop().send("^mk").text()).contains("▸ build  Compile it");
  }

  @Test
  void aLongListScrollsOnASmallScreen() throws IOException {
    files.tasks(
        IntStream.range(0, 500)
            .mapToObj(i -> "任务" + i + ": echo " + i + "\n")
            .collect(Collectors.joining()));
    VirtualScreen screen = new VirtualScreen(40, 10, /* useColour= */ true);
    assertThat(screen.paint(open(40, 10).send(UP).page()).text())
        .contains("▸ 任务499", "$ echo 499", "enter run")
        .doesNotContain("任务0 ");
  }

  @Test
  void aSkippedTaskIsDimmed() {
    files.tasks(
        """
        a: {command: one, when: {exists: jog.yml}}
        b: {command: two, when: {exists: nope}}
        c: {command: three, when: {exists: nope}, needs: missing}
        """);
    var screen = open(80, 16);
    assertThat(screen.text()).contains("a  one", "b  (skipped) two", "c  three");
    assertThat(screen.styled(Style.DIM)).contains("b").doesNotContain("a", "c");
  }

  @Test
  void aWarningIsShownAboveTheTasks() {
    files.tasks("a: {command: x, descripton: y}");
    assertThat(open(90, 16).lines().get(1))
        .contains("unknown key `descripton`")
        .endsWith("  ctrl-o");
  }

  @Test
  void anErrorTakesPrecedenceOverWarnings() {
    files.tasks("a: {command: x, descripton: y}").write("package.json", "{");
    assertThat(open(90, 16).lines().get(1))
        .startsWith(" error: package.json")
        .endsWith("+1, ctrl-o");
  }

  @Test
  void noSizeBreaksAnyPage() throws IOException {
    MenuModel model = Drafts.menu(SampleProjects.shop(files));
    for (int rows = 1; rows < 14; rows++) {
      int columns = rows * rows / 2 + 1;
      var driver = new PageDriver<>(Menu.of(model), columns, rows);
      VirtualScreen screen = new VirtualScreen(columns, rows, /* useColour= */ true);
      for (String keys : List.of(F1, ESC, TAB, "depl", TAB, ENTER, ENTER, ENTER, "v\r")) {
        assertThat(screen.paint(driver.send(keys).page()).text()).hasLineCount(rows);
      }
    }
  }

  @Test
  void theFilterReachesMembersAndAMemberWithoutTasksHasNoRow() {
    SampleProjects.workspace(files).write("apps/empty/package.json", "{\"name\": \"empty\"}");
    var screen = open(80, 16);
    assertThat(screen.text()).contains("web ›").doesNotContain("empty");
    assertThat(screen.send("check").text()).contains("▸ web#check").contains("$ tsc");
  }

  @Test
  void aNameWiderThanTheListKeepsItsEnd() {
    files.tasks("很" + "x".repeat(60) + "-dev: a");
    assertThat(open(80, 16).text()).containsPattern("▸ …x+-dev +│");
  }

  @Test
  void aShortPreviewStartsAtTheCommandIfWrappingWouldHideIt() {
    files.tasks("a: echo " + "long ".repeat(12) + "\nb: x");
    assertThat(open(40, 10).text()).contains("$ echo long");
  }
}
