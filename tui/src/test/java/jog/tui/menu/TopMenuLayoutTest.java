package jog.tui.menu;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jog.core.problem.Location;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskTree;
import org.junit.jupiter.api.Test;

class TopMenuLayoutTest {
  @Test
  void aFewTasksAllStandInTheTopMenu() {
    assertThat(rows(file(SourceKind.NPM, "a"), file(SourceKind.GO, "go:build", "go:run:cli")))
        .containsExactly("a", "go:build", "go:run:cli");
  }

  @Test
  void aLongSourceGivesItsCommonTasksAndItsSubmenu() {
    List<String> rows =
        rows(
            file(SourceKind.RAKE, numbered("rake:t", 40, "rake:test")),
            file(SourceKind.GO, "go:build", "go:test"));
    assertThat(rows)
        .hasSize(19)
        .startsWith("rake:t0")
        .endsWith("rake:test", "rake", "go:build", "go:test");
  }

  @Test
  void commonTasksOfOneSourceComeBeforeTheRestOfAnother() {
    assertThat(
            rows(
                file(SourceKind.MAKE, numbered("t", 12, "all")),
                file(
                    SourceKind.MISE,
                    numbered("mise:t", 9, "mise:install", "mise:build", "mise:test", "mise:lint")),
                file(SourceKind.SCRIPTS, numbered("scripts:t", 9))))
        .endsWith("all", "mise:install", "mise:build", "mise:test", "mise:lint", "mise", "scripts");
  }

  @Test
  void namesWithACommonWordComeBeforeOthersAndVersionsLast() {
    String[] names =
        numbered("tox:t", 30, "tox:py3.12-tests", "tox:docs", "tox:lint-fix", "tox:docs:watch");
    assertThat(rows(file(SourceKind.TOX, names)))
        .hasSize(19)
        .endsWith("tox:docs", "tox:docs:watch", "tox:lint-fix", "tox")
        .doesNotContain("tox:py3.12-tests");
  }

  @Test
  void sourcesTakeTurnsAndNoSubmenuStandsForOneTask() {
    assertThat(
            rows(
                file(SourceKind.RAKE, numbered("rake:t", 40)),
                file(SourceKind.GO, "go:build", "go:other"),
                file(SourceKind.SCRIPTS, numbered("scripts:t", 40))))
        .hasSize(19)
        .contains("rake:t7", "go:other", "scripts:t6")
        .doesNotContain("go");
  }

  @Test
  void onAFullScreenEachSourceIsOneSubmenu() {
    assertThat(
            rows(
                file(SourceKind.MAKE, numbered("t", 30, "all")),
                file(SourceKind.GO, "go:build", "go:test")))
        .endsWith("all", "go");
  }

  @Test
  void aSubmenuThatAPrimarySourceSharesStays() {
    assertThat(rows(file(SourceKind.NPM, "go:lint"), file(SourceKind.GO, "go:build")))
        .containsExactly("go");
  }

  private static List<String> rows(TaskFile... files) {
    return TopMenuLayout.of(new TaskTree(List.of(files)), 0).stream()
        .map(entry -> entry.node().name())
        .toList();
  }

  private static String[] numbered(String prefix, int count, String... last) {
    return Stream.concat(IntStream.range(0, count).mapToObj(i -> prefix + i), Stream.of(last))
        .toArray(String[]::new);
  }

  private static TaskFile file(SourceKind source, String... names) {
    Path path = Path.of("/project", source.key());
    return TaskFile.of(
        source,
        path,
        Stream.of(names)
            .map(name -> new Task(name, source, Location.of(path), Metadata.EMPTY, Recipe.EMPTY))
            .toList());
  }
}
