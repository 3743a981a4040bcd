package jog.core.source.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.host.Host;
import jog.core.store.Config;
import jog.core.task.Delegation;
import jog.core.task.ProcessSpec;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;
import jog.core.task.ToolBehavior;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DelegatedRecipeTest {
  private static final Path FOLDER = Path.of("/project");

  private final DelegatedRecipe recipe =
      new DelegatedRecipe("a b", List.of("task", "a b", "--"), FOLDER);

  @Test
  void showsTheQuotedCommandWithoutTheSeparator() {
    assertThat(recipe.commandsAsWritten()).containsExactly("task 'a b'");
  }

  @Test
  void passesTheSeparatorOnlyIfArgumentsFollow(@TempDir Path temporary) {
    Host host = new TestProject(temporary).host();
    assertThat(recipe.processes(context(host))).containsExactly(process("task", "a b"));
    assertThat(recipe.processes(context(host, "-v"))).containsExactly(process("task", "a b", "--"));
  }

  @Test
  void aSafeNameIsAnArgumentThatIsNoFlag() {
    assertThat(Stream.of("a-b", "", "-n", "a\0").filter(DelegatedRecipe::isSafeName))
        .containsExactly("a-b");
  }

  private static RecipeContext context(Host host, String... words) {
    return new RecipeContext(
        host,
        new Config(host),
        Optional.empty(),
        true,
        ToolBehavior.JOG,
        List.of(words),
        Map.of(),
        false,
        false);
  }

  private static ProcessSpec process(String... words) {
    return new ProcessSpec(
        "a b",
        new TaskCommand.Program(List.of(words)),
        RelativePath.of(FOLDER),
        List.of(),
        ProcessSpec.Role.MAIN,
        Optional.of(Delegation.to(words[0], "")));
  }
}
