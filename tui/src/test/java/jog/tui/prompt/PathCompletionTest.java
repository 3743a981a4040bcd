package jog.tui.prompt;

import static jog.tui.Keys.BACKSPACE;
import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.LEFT;
import static jog.tui.Keys.RIGHT;
import static jog.tui.Keys.TAB;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PathCompletionTest {
  private final TestProject files;

  PathCompletionTest(@TempDir Path folder) {
    files = new TestProject(folder);
    for (String file :
        List.of(
            "src/main.c", "src/mail.c", "src/map/a b", "src/.hidden", "~/notes", "e/😀", "e/😁")) {
      files.write(file, "");
    }
  }

  private PageDriver<Optional<PlanDraft>> path() {
    return Questions.ask(files, "{type: path}");
  }

  static List<Arguments> tabCompletesAsAShellDoes() {
    return List.of(
        arguments("s" + TAB, "src/"),
        arguments("s" + TAB + TAB, "src/ma"),
        arguments("src/" + TAB + TAB, "src/mail.c"),
        arguments("src/" + TAB + TAB + TAB, "src/main.c"),
        arguments("src/" + TAB + "p" + TAB + TAB, "src/map/a b"),
        arguments("src/" + TAB + DOWN + DOWN + DOWN + RIGHT + TAB, "src/map/a b"),
        arguments("src/." + TAB, "src/.hidden"),
        arguments("src/.." + TAB + "j" + TAB, "src/../jog.yml"),
        arguments("~" + TAB + TAB, "~/notes"),
        arguments("e/" + TAB, "e/"),
        arguments("sx" + LEFT + TAB, "src/x"),
        arguments("nothing/" + TAB, "nothing/"));
  }

  @ParameterizedTest(name = "[{index}] {1}")
  @MethodSource
  void tabCompletesAsAShellDoes(String keys, String expected) {
    assertThat(Questions.answer(path().send(keys, ENTER))).isEqualTo(expected);
  }

  @Test
  void theCandidatesAreListedAndNarrowed() {
    var screen = path().send("src/", TAB);

    assertThat(screen.lines()).containsSequence(" path", "   mail.c", "   main.c", "   map/");
    assertThat(screen.send("i").lines()).contains("   main.c").doesNotContain("   map/");
    assertThat(screen.send(BACKSPACE).lines()).doesNotContain("   main.c");
    assertThat(screen.send("x", TAB).lines()).contains(" No path starts like that.");
  }

  @Test
  void inAnEmptyFieldTabInsertsTheDefaultFirst() {
    var screen = Questions.ask(files, "{type: path, default: src/map}");

    assertThat(screen.footer()).contains("tab edit default");
    assertThat(screen.send(TAB).lines()).contains(" > src/map");
    assertThat(screen.footer()).contains("tab complete");
    assertThat(screen.send(TAB).lines()).contains(" > src/map/");
  }

  @ParameterizedTest
  @CsvSource({"src,map/", "src/{{v}}/build,map/", "'{{v}}',map"})
  void pathsAreRelativeToTheTasksFolder(String directory, String expected) {
    files
        .in("e")
        .tasks(
            "t: {directory: '"
                + directory
                + "', variables: {v: {type: path}}, command: 'x {{v}}'}");

    assertThat(
            Questions.answer(
                Questions.ask(Drafts.of(files, "t", Drafts.RUN), 12).send("map", TAB, ENTER)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"{}", "'{type: path, secret: true}'"})
  void otherTextIsNotCompleted(String variable) {
    assertThat(Questions.answer(Questions.ask(files, variable).send("s", TAB, ENTER)))
        .isEqualTo("s");
  }
}
