package jog.core.source.nrun;

import static jog.core.source.JsonText.json;
import static jog.core.source.RecipeDriver.script;
import static jog.core.source.RecipeDriver.taskNamed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.RecipeDriver;
import jog.core.store.Config;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.RelativePath;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NrunScriptsTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private List<TaskFile> read(String text) {
    Host host = project.write("~/.nrun.json", json(text)).host();
    return NrunScripts.read(host, new Config(host), project.root());
  }

  @Test
  void aFileWithoutScriptsAddsNothing() {
    assertThat(read("{'vars': {'a': 'b'}}")).isEmpty();
  }

  @Test
  void listsScriptsThatHaveLinesWithVariablesExpanded() {
    List<TaskFile> files =
        read(
            "{'vars': {'who': 'Ann'}, 'scripts': {'none': [], 'hi': ['echo {{who}}', 'echo {{x}}']}}");

    assertThat(files).extracting(TaskFile::path).containsExactly(project.path("~/.nrun.json"));
    assertThat(files.get(0).tasks())
        .extracting(Task::name, Task::commandLine)
        .containsExactly(tuple("hi", "echo Ann && echo {{x}}"));
  }

  @Test
  void eachLineGetsItsOwnShellAndArgumentsBecomeVariables() {
    Task task = taskNamed(read("{'scripts': {'hi': ['@@unset: A', 'echo $B']}}").get(0), "hi");
    RecipeDriver driver =
        new RecipeDriver(project.in("src").host()).withShell("zsh -e").withArguments("x y", "z");

    assertThat(driver.onlyProcess(task.recipe()))
        .isEqualTo(
            new ProcessSpec(
                "hi",
                script(
                    "sh",
                    "unset A",
                    "NRUN_CURRENT_SCRIPT_CODE='echo $B'; export NRUN_CURRENT_SCRIPT_CODE;"
                        + " zsh -e -c \"$NRUN_CURRENT_SCRIPT_CODE\""),
                RelativePath.of(project.root()),
                List.of(
                    EnvVar.implicit("NRUN_CURRENT_PATH", project.root().toString(), "nrun"),
                    EnvVar.implicit("NRUN_CURRENT_SCRIPT", "hi", "nrun"),
                    new EnvVar("NRUN_ARG_0", "x y", "an argument", EnvVar.Kind.EXPLICIT),
                    new EnvVar("NRUN_ARG_1", "z", "an argument", EnvVar.Kind.EXPLICIT)),
                ProcessSpec.Role.HOOK));
  }

  @ParameterizedTest
  @CsvSource({"bash zsh fish, fish", "bash zsh, zsh", "bash, bash", "other, sh"})
  void theDefaultShellIsTheFirstInstalledOfTheUsersZshAndBash(String installed, String expected) {
    project.env("SHELL", "fish").env("PATH", project.path("bin").toString());
    for (String shell : installed.split(" ")) {
      project.write("bin/" + shell, "#!/bin/sh");
    }

    assertThat(NrunScripts.defaultShell(project.host())).isEqualTo(expected);
  }
}
