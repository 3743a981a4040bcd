package jog.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import jog.core.source.Project;
import jog.core.task.Task;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StarterFileTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  /** Writes the starter file, and returns the tasks that jog then reads from it. */
  private List<Task> init() {
    Project loaded = project.write("jog.yml", StarterFile.of(project.load())).load();
    assertThat(loaded.problems()).isEmpty();
    return loaded.tree().files().get(0).tasks();
  }

  @Test
  void anEmptyProjectGetsOneExample() {
    assertThat(init())
        .extracting(Task::name, Task::commandLine)
        .containsExactly(tuple("hello", "echo Hello"));
  }

  @Test
  void scriptsAreWrappedWithoutTheirHooksAndWithTheirTextIntact() {
    project.write(
        "package.json",
        """
        {"scripts": {"pretest": "P", "test": "echo a: b", "two words": "[ -d x ] # why", "end": "echo c:"}}
        """);

    assertThat(init())
        .extracting(Task::name, Task::summary, Task::commandLine)
        .containsExactly(
            tuple("test", "echo a: b", "jog -q --from npm -- test --"),
            tuple("two words", "[ -d x ] # why", "jog -q --from npm -- 'two words' --"),
            tuple("end", "echo c:", "jog -q --from npm -- end --"));
  }

  @Test
  void tasksWithVariablesOrAliasesAndJogsOwnAreNotWrapped() {
    project
        .write(
            "justfile", "alias b := build\nbuild:\n  true\ngreet name:\n  true\nplain:\n  true\n")
        .write("cbf.yml", "options: {own: O}");

    assertThat(StarterFile.of(project.load()))
        .contains("    plain:")
        .doesNotContain("    build:", "    greet:", "    own:");
  }

  @Test
  void aTitleThatIsAReservedKeyIsReplaced() {
    project.in("options").write("options/package.json", "{}");

    assertThat(StarterFile.of(project.load())).contains("\ntasks:\n");
  }
}
