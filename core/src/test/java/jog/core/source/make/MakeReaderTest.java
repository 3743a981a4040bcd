package jog.core.source.make;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import jog.core.problem.Location;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MakeReaderTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private TaskFile read(String makefile) {
    return new MakeReader()
        .read(project.write("Makefile", makefile).host(), project.path("Makefile"));
  }

  @Test
  void triesFileNamesInMakesOrder() {
    assertThat(new MakeReader().fileNames()).containsExactly("GNUmakefile", "makefile", "Makefile");
  }

  @ParameterizedTest
  @CsvSource({
    "GNUmakefile, make a",
    "Makefile, make -f Makefile a",
    "ci/Makefile, make a",
    "ci/tasks.mk, make -f tasks.mk a",
    "Makefile.dev, make -f Makefile.dev a",
    "docker.Makefile, make -f docker.Makefile a"
  })
  void makeGetsTheFileThatWasRead(String name, String command) {
    project.write("GNUmakefile", "other:").write(name, "a:");
    assertThat(new MakeReader().recognizes(project.path(name))).isTrue();
    assertThat(new MakeReader().read(project.host(), project.path(name)).tasks())
        .extracting(Task::commandLine)
        .containsExactly(command);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Makefile.yml", "make", "tasks.txt"})
  void leavesOtherNamesToOtherReaders(String name) {
    assertThat(new MakeReader().recognizes(project.path(name))).isFalse();
  }

  @Test
  void anIncludedTargetRunsInTheRootFolder() {
    project.write("mk/a.mk", "lint: ## Check");

    assertThat(read("include mk/a.mk").tasks())
        .containsExactly(
            new Task(
                "lint",
                SourceKind.MAKE,
                new Location(project.path("mk/a.mk"), 1, 1),
                Metadata.ofDescription("Check"),
                new MakeRecipe(
                    new DelegatedRecipe(
                        "lint",
                        List.of("make", "lint"),
                        project.root(),
                        Delegation.to("make", "").runningIn(project.root())),
                    new MakeWords(List.of(project.read("Makefile"), project.read("mk/a.mk"))))));
  }

  @Test
  void aRepeatedTargetIsListedOnceWithItsFirstDescription() {
    assertThat(read("a:\nb:\na: ## First\na: ## Second").tasks())
        .extracting(Task::name, task -> task.metadata().description())
        .containsExactly(tuple("a", "First"), tuple("b", ""));
  }

  @Test
  void followsGlobsAndNestedIncludesButNotDependencyFilesOrCycles() {
    project
        .write("mk/a.mk", "a:\ninclude lib/c.mk Makefile")
        .write("mk/b.mk", "b:")
        .write("mk/folder.mk/x", "")
        .write("lib/c.mk", "c:")
        .write("main.d", "main.o: main.c");

    assertThat(read("all:\n-include mk/*.mk main.d gone.mk").tasks())
        .extracting(Task::name)
        .containsExactly("all", "a", "c", "b");
  }
}
