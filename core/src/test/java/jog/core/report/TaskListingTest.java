package jog.core.report;

import static jog.core.testing.TestConsole.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.source.Project;
import jog.core.task.TaskNode;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaskListingTest {
  private Project loaded;

  @BeforeEach
  void loadProject(@TempDir Path folder) {
    loaded =
        new TestProject(folder)
            .tasks(
                """
        lint: {description: Find faults, aliases: [l], command: eslint .}
        hidden: {hidden: true, command: H}
        test:
          description: All tests
          options:
            unit: {options: {fast: jest}}
            e2e: playwright
        """)
            .write("package.json", "{\"scripts\": {\"lint\": \"other\"}}")
            .load();
  }

  private TaskNode node(String name) {
    return loaded.tree().findByName(name).orElseThrow();
  }

  @Test
  void aTerminalGetsATreeUnderEachFile() {
    assertThat(
            text(
                new TaskListing(loaded, false)
                    .linesFor(TestConsole.terminal().console(), loaded.tree().root())))
        .isEqualTo(
            """
        jog.yml
          lint (l)            Find faults
          test                All tests
          ├ test:unit
          │ └ test:unit:fast  jest
          └ test:e2e          playwright

        package.json
          lint                (shadowed) other
        """);
  }

  @Test
  void aPipeGetsOneRunnableNameALine() {
    assertThat(
            text(
                new TaskListing(loaded, true)
                    .linesFor(TestConsole.piped().console(), loaded.tree().root())))
        .isEqualTo(
            """
        lint            Find faults  $ eslint .
        test:unit:fast  $ jest
        test:e2e        $ playwright
        """);
  }

  @Test
  void aSubmenuIsListedAlone() {
    assertThat(text(new TaskListing(loaded, false).tree(node("test:unit"), 80)))
        .isEqualTo("jog.yml\n  test:unit\n  └ test:unit:fast  jest\n");
    assertThat(new TaskListing(loaded, false).tree(node("hidden"), 80)).isEmpty();
  }

  @Test
  void aNarrowTerminalCutsSummariesButNoName() {
    assertThat(text(new TaskListing(loaded, false).tree(node("test:e2e"), 18)))
        .isEqualTo("jog.yml\n  test:e2e  playw…\n");
  }

  @Test
  void aSubmenuWithoutADescriptionCountsItsTasks() {
    assertThat(TaskListing.summary(node("test:unit"), false).plain()).isEqualTo("1 task");
  }
}
