package jog.core.source.node;

import static jog.core.source.RecipeDriver.script;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;
import jog.core.source.RecipeDriver;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;
import jog.core.task.ToolBehavior;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NodeRecipeTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private NodeRecipe recipe(String command) {
    NodeScriptCall call =
        new NodeScriptCall("ache", project.path("achefile.js"), List.of("a", "b"));
    return new NodeRecipe("build", command, project.root(), call);
  }

  @Test
  void aCommandRunsInTheSystemShellInTheFilesFolder() {
    project.in("src");

    assertThat(recipe("tsc").commandsAsWritten()).containsExactly("tsc");
    assertThat(new RecipeDriver(project.host()).processes(recipe("tsc")))
        .containsExactly(
            new ProcessSpec(
                "build",
                script("sh", "tsc"),
                RelativePath.of(project.root()),
                List.of(EnvVar.implicit("PATH", "/usr/bin:/bin", "node_modules/.bin")),
                ProcessSpec.Role.MAIN));
  }

  @Test
  void underTheOriginalToolsNameItRunsInTheCurrentFolder() {
    RecipeDriver driver =
        new RecipeDriver(project.in("src").host()).withBehavior(ToolBehavior.OTHER_TOOL);

    assertThat(driver.onlyProcess(recipe("tsc")).folder())
        .isEqualTo(RelativePath.of(project.path("src")));
  }

  @Test
  void thePathHasLocalProgramsFirstAndJogsSubstitutesLast() {
    project.write("node_modules/.bin/tsc", "");
    Host host =
        new Host(
            project.root(),
            Map.of("HOME", project.home().toString(), "PATH", "/bin"),
            Os.LINUX,
            new Installation(project.path("jog"), "1.0"));

    assertThat(new RecipeDriver(host).onlyProcess(recipe("tsc")).environment())
        .extracting(EnvVar::value)
        .containsExactly(project.path("node_modules/.bin") + ":/bin:" + project.path("jog/lib/as"));
  }

  @Test
  void aFunctionIsRunByNode() {
    project.write("bin/node", "#!/bin/sh").env("PATH", project.path("bin").toString());

    TaskCommand.Computed command =
        (TaskCommand.Computed) new RecipeDriver(project.host()).onlyProcess(recipe("")).command();

    assertThat(recipe("").commandsAsWritten()).containsExactly("# a function, computed when run");
    assertThat(command.code()).isEqualTo("achefile.js: build");
    assertThat(command.words())
        .startsWith(project.path("bin/node").toString())
        .endsWith(project.path("achefile.js").toString(), "a", "b");
  }
}
