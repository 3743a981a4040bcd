package jog.core.source.taskfile;

import static jog.core.source.RecipeDriver.taskNamed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import jog.core.plan.Step;
import jog.core.problem.Limits;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaskfileReaderTest {
  private static final String VERSION = "version: 3\n";

  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private TaskFile read(String yaml) {
    project.write("Taskfile.yml", VERSION + yaml);
    return new TaskfileReader().read(project.host(), project.path("Taskfile.yml"));
  }

  @Test
  void listsTasksThatCanBeCalledByName() {
    TaskFile file =
        read(
            """
            tasks:
              build: {desc: Compile, summary: Longer, aliases: [b]}
              test: {summary: Run tests}
              short: echo hi
              setup: {internal: true}
              "-flag": echo
              "up:*": echo
            """);

    assertThat(file.tasks())
        .extracting(
            Task::name, task -> task.metadata().description(), task -> task.metadata().aliases())
        .containsExactly(
            tuple("build", "Compile", List.of("b")),
            tuple("test", "Run tests", List.of()),
            tuple("short", "", List.of()));
  }

  @Test
  void anIncludedTaskIsNamespacedAndRunsInTheRootFolder() {
    project.write("docs/Taskfile.yaml", VERSION + "tasks: {serve: {aliases: [s]}}");

    Task task = taskNamed(read("includes: {docs: ./docs}"), "docs:serve");

    assertThat(task.metadata().aliases()).containsExactly("docs:s");
    assertThat(task.location().file()).isEqualTo(project.path("docs/Taskfile.yaml"));
    Step.Run run = project.plan("docs:serve", "x").step().runs().get(0);
    assertThat(run.words()).containsExactly("task", "docs:serve", "--", "x");
    assertThat(run.folder()).isEqualTo(project.root());
  }

  @Test
  void includesCanBeNestedRepeatedFlattenedInternalOrOptional() {
    project
        .write("lib/x.yml", VERSION + "tasks: {x: echo}")
        .write("lib/outer.yml", VERSION + "includes: {inner: x.yml}");

    TaskFile file =
        read(
            """
            includes:
              outer: lib/outer.yml
              again: {taskfile: lib/x.yml}
              flat: {taskfile: lib/x.yml, flatten: true}
              hidden: {taskfile: lib/x.yml, internal: true}
              gone: {taskfile: gone.yml, optional: true}
            """);

    assertThat(file.tasks())
        .extracting(Task::name)
        .containsExactly("outer:inner:x", "again:x", "x");
  }

  @Test
  void stopsAtTheLimitOfNestedIncludes() {
    for (int i = 1; i <= Limits.MAX_INCLUDE_DEPTH + 1; i++) {
      project.write(i + ".yml", VERSION + "tasks: {t: echo}\nincludes: {n: " + (i + 1) + ".yml}");
    }

    assertThat(read("includes: {n: 1.yml}").tasks()).hasSize(Limits.MAX_INCLUDE_DEPTH);
  }
}
