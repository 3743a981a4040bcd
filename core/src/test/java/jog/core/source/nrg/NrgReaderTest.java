package jog.core.source.nrg;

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
import jog.core.task.TaskCommand;
import jog.core.task.TaskFile;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NrgReaderTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private TaskFile readScriptsFolder() {
    return new NrgReader().read(project.host(), project.path(".jog/scripts"));
  }

  private List<TaskFile> readConfigured() {
    Host host = project.host();
    return new NrgReader().readConfigured(host, new Config(host).legacy(), project.root());
  }

  @Test
  void listsVisibleJavaScriptFilesWithTheirInfoLines() {
    project.write(".jog/scripts/b.js", "// INFO: Says\nprint(1)\n  // INFO:  hello \n// other");
    for (String name : List.of("a.js", ".hidden.js", "notes.txt", "folder.js/c.js")) {
      project.write(".jog/scripts/" + name, "");
    }

    assertThat(readScriptsFolder().tasks())
        .extracting(Task::name, task -> task.metadata().description())
        .containsExactly(tuple("a", ""), tuple("b", "Says hello"));
  }

  @Test
  void aSecondJogRunsAScriptInTheCurrentFolder() {
    project.write(".jog/scripts/a b.js", "").in("src");
    Task task = taskNamed(readScriptsFolder(), "a b");

    ProcessSpec process = new RecipeDriver(project.host()).onlyProcess(task.recipe());

    assertThat(task.commandLine()).isEqualTo("jog --script 'a b.js'");
    assertThat(((TaskCommand.Computed) process.command()).words())
        .containsExactly("jog", "--script", project.path(".jog/scripts/a b.js").toString(), "--");
    assertThat(process.folder()).isEqualTo(RelativePath.of(project.path("src")));
  }

  @Test
  void readsTheScriptPathsOfThisProjectOnly() {
    project
        .write("tools/a.js", "")
        .write("other/b.js", "")
        .write(
            "~/.nrg.json",
            json(
                """
                {'projects': {'other': {'path': '~', 'scriptpaths': ['other']},
                              'this': {'path': '~/../project', 'scriptpaths': ['tools']}}}
                """));

    assertThat(readConfigured()).extracting(TaskFile::path).containsExactly(project.path("tools"));
    assertThat(readConfigured().get(0).tasks()).extracting(Task::name).containsExactly("a");
  }

  @Test
  void aConfiguredCommandRunsInTheCurrentFolderWithLocalPrograms() {
    project
        .write("~/.nrg.json", json("{'scripts': {'blank': ' ', 'list': ['x'], 'hi': 'echo hi'}}"))
        .write("node_modules/.bin/x", "")
        .in("src");
    String path = project.path("node_modules/.bin") + ":/usr/bin:/bin";

    List<Task> tasks = readConfigured().get(0).tasks();

    assertThat(tasks).extracting(Task::commandLine).containsExactly("echo hi");
    assertThat(new RecipeDriver(project.host()).withShell("zsh").onlyProcess(tasks.get(0).recipe()))
        .isEqualTo(
            new ProcessSpec(
                "hi",
                script("zsh", "echo hi"),
                RelativePath.of(project.path("src")),
                List.of(EnvVar.implicit("PATH", path, "node_modules/.bin")),
                ProcessSpec.Role.MAIN));
  }
}
