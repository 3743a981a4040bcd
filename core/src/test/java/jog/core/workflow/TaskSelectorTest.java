package jog.core.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import jog.core.plan.Target;
import jog.core.task.NameResolver;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaskSelectorTest {
  private TestProject files;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    files =
        new TestProject(folder)
            .write(
                "package.json", "{\"scripts\": {\"test:unit\": \"jest\", \"dbwipe\": \"wipe\"}}");
  }

  private TaskSelector selector() {
    return TaskSelector.withoutPrefixes(files.load());
  }

  @Test
  void wordsLeadThroughSubmenusAndTheRestAreLeft() {
    NameResolver.Match match = selector().find(List.of("test", "unit", "--watch"));
    assertThat(match.node().name()).isEqualTo("test:unit");
    assertThat(match.remainingWords()).containsExactly("--watch");
  }

  @Test
  void aPrefixCountsOnlyWhereItIsAllowed() {
    assertThat(new TaskSelector(files.load(), () -> true).select("db", List.of()).label())
        .isEqualTo("dbwipe");
    assertThatThrownBy(() -> selector().select("db", List.of()))
        .hasMessage("there is no task `db`");
    assertThatThrownBy(() -> selector().find(List.of("db"))).hasMessage("there is no task `db`");
  }

  @Test
  void aBrokenFileThatTakesPrecedenceIsTheError() {
    files.write("jog.yml", "options: [");
    assertThatThrownBy(() -> selector().select("dbwipe", List.of()))
        .hasMessage("`dbwipe` may mean something else in jog.yml");
    assertThatThrownBy(() -> selector().find(List.of("other")))
        .hasMessage("this quote or bracket is never closed");
  }

  @Test
  void theCatchAllGetsOnlyNamesThatNoTaskHas() {
    assertThat(selector().selectCatchAll(List.of("other"))).isEmpty();
    files.write("xfile", "!make");
    assertThat(selector().selectCatchAll(List.of("dbwipe"))).isEmpty();
    assertThat(selector().selectCatchAll(List.of("other", "x")).map(Target::words))
        .contains(List.of("--", "other", "x"));
  }
}
