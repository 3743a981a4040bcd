package jog.core.source.deno;

import static jog.core.source.JsonText.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import jog.core.plan.Step;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DenoReaderTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private TaskFile read(String text) {
    project.write("deno.jsonc", json(text));
    return new DenoReader().read(project.host(), project.path("deno.jsonc"));
  }

  @Test
  void aTaskIsDescribedByItsDescriptionOrElseItsCommand() {
    TaskFile file =
        read(
            """
            {'tasks': {
              // Comments are allowed.
              'a': 'deno run a.ts',
              'b': {'command': 'deno run b.ts'},
              'c': {'command': 'deno run c.ts', 'description': 'Serve'},
              'd': {'dependencies': ['a']}}}
            """);

    assertThat(file.tasks())
        .extracting(Task::name, task -> task.metadata().description())
        .containsExactly(
            tuple("a", "deno run a.ts"),
            tuple("b", "deno run b.ts"),
            tuple("c", "Serve"),
            tuple("d", ""));
  }

  @Test
  void denoRunsEveryTaskWhoseNameIsNotAFlag() {
    assertThat(read("{'tasks': {'--eval': 'x', 'dev': 'x'}}").tasks())
        .extracting(Task::name)
        .containsExactly("dev");
    Step.Run run = project.plan("dev", "x").step().runs().get(0);
    assertThat(run.words()).containsExactly("deno", "task", "dev", "x");
    assertThat(run.folder()).isEqualTo(project.root());
  }
}
