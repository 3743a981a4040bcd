package jog.core.data;

import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import org.junit.jupiter.api.Test;

class TomlReaderTest {
  private static final Path FILE = Path.of("/project/a.toml");

  @Test
  void keepsOrderLinesAndDotsInQuotedKeys() {
    Node tasks =
        TomlReader.parse("[tool.tasks]\nz = 1\n\"a.b\" = [\"x\", {k = true}]\n", FILE)
            .at("tool", "tasks");
    assertThat(tasks.fields())
        .map(field -> field.key() + ":" + field.location().line())
        .containsExactly("z:2", "a.b:3");
    assertThat(tasks.text("z")).isEqualTo("1");
    assertThat(tasks.get("a.b").items().get(1).text("k")).isEqualTo("true");
  }

  @Test
  void anErrorNamesItsLine() {
    Problem problem = problemOf(() -> TomlReader.parse("a = 1\na = 2\n", FILE));
    assertThat(problem.location()).isEqualTo(new Location(FILE, 2, 1));
    assertThat(problem.detail()).isInstanceOf(DataProblem.InvalidToml.class);
  }

  @Test
  void deepNestingIsRefused() {
    for (String text : List.of("a = " + "[".repeat(5_000), "a.".repeat(5_000) + "a = 1")) {
      assertThat(problemOf(() -> TomlReader.parse(text, FILE)).detail())
          .isInstanceOf(DataProblem.class);
    }
  }
}
