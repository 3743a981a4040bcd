package jog.tui.menu;

import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.SHIFT_DOWN;
import static jog.tui.Keys.SHIFT_UP;
import static jog.tui.Keys.UP;
import static jog.tui.Keys.ctrl;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jog.core.testing.TestProject;
import jog.core.text.Line;
import jog.tui.Drafts;
import jog.tui.PageDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreviewTest {
  private final TestProject files;

  PreviewTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  private List<String> previewOfFirstRow(int width) {
    return Preview.of(Menu.of(Drafts.menu(files)), width).stream().map(Line::plain).toList();
  }

  private PageDriver<Optional<MenuChoice>> open() {
    return new PageDriver<>(Menu.of(Drafts.menu(files)), 80, 16);
  }

  @Test
  void aTaskShowsItsPlanWithItsDependencies() {
    files.tasks("a: {description: First, needs: b, command: one}\nb: two");
    assertThat(String.join("\n", previewOfFirstRow(20)))
        .startsWith("a          jog.yml:2\nFirst\n")
        .containsSubsequence("$ two", "$ one");
  }

  @Test
  void aTaskWithUnmetRequirementsStillShowsItsPlan() {
    files.tasks("a: {requires: [UNSET_VARIABLE], command: one}");
    assertThat(previewOfFirstRow(40)).contains("$ one");
  }

  @Test
  void aTaskThatCannotBePlannedShowsTheProblem() {
    files.tasks("a: {needs: nope, command: one}");
    assertThat(previewOfFirstRow(40)).anyMatch(line -> line.endsWith("there is no task `nope`"));
  }

  @ParameterizedTest
  @CsvSource({
    "'description: About, message: Pick,', db/About//up    migrate/seed  load a…",
    "'message: Pick,', db/Pick//up    migrate/seed  load a…",
    "'', db//up    migrate/seed  load a…"
  })
  void aSubmenuListsItsEntries(String keys, String expected) {
    files.tasks("db: {" + keys + " options: {up: migrate, seed: load all data}}");
    assertThat(String.join("/", previewOfFirstRow(13))).isEqualTo(expected);
  }

  @Test
  void aMemberShowsItsTasks() {
    SampleProjects.workspace(files);
    assertThat(open().send(DOWN).text())
        .containsSubsequence("│ web", "│ check  tsc", "│ dev    next");
  }

  @Test
  void ctrlOShowsTheProblemsAndTheUntruncatedPreview() {
    String command = "x".repeat(60);
    files.tasks("db: {descripton: y, options: {up: " + command + "}}");
    var screen = open();
    assertThat(screen.text()).doesNotContain(command);
    assertThat(screen.send(ctrl('o')).text())
        .containsSubsequence("Preview", "unknown key `descripton`", "up  " + command);
  }

  @Test
  void shiftArrowsScrollThePreviewUntilTheSelectionMoves() {
    List<String> commands = IntStream.rangeClosed(1, 12).mapToObj(i -> "step" + i).toList();
    files.tasks("a: {description: Long, command: " + commands + "}\nb: x");
    var screen = open();
    String top = screen.text();
    assertThat(screen.send(SHIFT_UP).text()).isEqualTo(top).contains("more lines");
    assertThat(screen.send(SHIFT_DOWN.repeat(30)).text())
        .contains("step12")
        .doesNotContain("more lines");
    assertThat(screen.send(SHIFT_UP).text()).contains("… 2 more lines");
    assertThat(screen.send(DOWN, UP).text()).isEqualTo(top);
  }

  @Test
  void deepLinesOfATreeAreCutBesideTheListAndWholeOnTheFullScreen() {
    files.write("Makefile", "a: b\nb: c\nc:\n\techo one two three four five six seven\n");
    var screen = open();
    assertThat(screen.text()).contains("$ echo one two three").doesNotContain("seven");
    assertThat(screen.send(ctrl('o')).text()).contains("seven");
  }
}
