package jog.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.source.Project;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PersonalTaskFilterTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private static List<String> names(Project loaded) {
    return loaded.tree().root().listedTasks().stream().map(Task::name).toList();
  }

  @Test
  void localFilesAndFilesOutsideTheRepositoryAreLeftOut() {
    project
        .write("jog.local.yml", "options: {local: L}")
        .write("../outside.yml", "options: {t: T}")
        .write("sub/inside.yml", "options: {t: T}")
        .tasks("shared: S\nin: {include: sub/inside.yml}\nout: {include: ../outside.yml}");
    Project loaded = project.load();

    assertThat(names(loaded)).containsExactly("local", "shared", "in:t", "out:t");
    assertThat(names(PersonalTaskFilter.apply(loaded))).containsExactly("shared", "in:t");
  }

  @ParameterizedTest
  @CsvSource({
    "JOG, jog.yml, true",
    "JOG, .jog/a.yml, false",
    "NRG, .nrg.json, false",
    "SAVED, saved.yml, false",
    "XFILE, xfile, true",
    "XFILE, build.sh, false"
  })
  void personalFilesAreLeftOutOfAHomeThatIsARepository(
      SourceKind source, String name, boolean shared) {
    Project loaded = project.env("HOME", project.root().toString()).load();
    TaskFile file = TaskFile.of(source, project.path(name), List.of());

    assertThat(PersonalTaskFilter.apply(loaded.withFiles(List.of(file))).tree().files())
        .hasSize(shared ? 1 : 0);
  }
}
