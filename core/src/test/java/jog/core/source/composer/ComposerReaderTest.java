package jog.core.source.composer;

import static jog.core.source.JsonText.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import jog.core.plan.Step;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComposerReaderTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private TaskFile read(String text) {
    project.write("composer.json", json(text));
    return new ComposerReader().read(project.host(), project.path("composer.json"));
  }

  @Test
  void aScriptIsDescribedByItsDescriptionOrElseItsCommands() {
    TaskFile file =
        read(
            """
            {'scripts': {'test': 'phpunit', 'ci': ['@lint', '@test']},
             'scripts-descriptions': {'test': 'Run tests'},
             'scripts-aliases': {'test': ['t']}}
            """);

    assertThat(file.tasks())
        .extracting(
            Task::name, task -> task.metadata().description(), task -> task.metadata().aliases())
        .containsExactly(
            tuple("test", "Run tests", List.of("t")), tuple("ci", "@lint && @test", List.of()));
  }

  @Test
  void composerRunsEveryScriptWhoseNameIsNotAFlag() {
    assertThat(read("{'scripts': {'--list': 'x', 'test': 'x'}}").tasks())
        .extracting(Task::name)
        .containsExactly("test");
    Step.Run run = project.plan("test", "x").step().runs().get(0);
    assertThat(run.words()).containsExactly("composer", "run-script", "test", "--", "x");
    assertThat(run.folder()).isEqualTo(project.root());
  }
}
