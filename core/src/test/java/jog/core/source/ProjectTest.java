package jog.core.source;

import static jog.core.testing.Refusals.detailOf;
import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Path;
import java.util.List;
import jog.core.problem.ProblemDetail;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  @Test
  void theTitleIsTheFirstThatAFileGivesOrElseTheFoldersName() {
    assertThat(project.tasks("a: x").load().title()).isEqualTo("project");
    assertThat(project.write("cbf.yml", "shop: {options: {b: y}}").load().title())
        .isEqualTo("shop");
  }

  @Test
  void aBrokenFileBlocksOnlyTheTasksThatItTakesPrecedenceOver() {
    Project loaded =
        project
            .tasks("above: x")
            .write("package.json", "{")
            .write("Makefile", "below:\n\ttrue\n")
            .load();
    assertThat(loaded.isBroken()).isTrue();
    assertThatCode(() -> loaded.failIfShadowedByBrokenFile(TestProject.task(loaded, "above")))
        .doesNotThrowAnyException();
    ProblemDetail detail =
        detailOf(() -> loaded.failIfShadowedByBrokenFile(TestProject.task(loaded, "below")));
    assertThat(detail)
        .isEqualTo(
            new ProjectProblem.ShadowedByBrokenFile("below", SourceKind.MAKE, "package.json"));
    assertThat(loaded.problems())
        .containsExactly(problemOf(() -> loaded.failIfShadowedByBrokenFile(null)));
  }

  @Test
  void aWarningBlocksNothing() {
    Project loaded = project.tasks("a: {command: x, colour: red}").load();
    assertThat(loaded.problems()).hasSize(1);
    assertThat(loaded.isBroken()).isFalse();
    assertThatCode(() -> loaded.failIfShadowedByBrokenFile(null)).doesNotThrowAnyException();
  }

  @Test
  void anIncludedTaskBelongsToTheIncludingFile() {
    Project loaded =
        project
            .write("jog.local.yml", "options: {a: x}")
            .tasks("api: {include: api.yml}")
            .write("api.yml", "options: {b: y}")
            .load();
    assertThat(loaded.fileOf(TestProject.task(loaded, "api:b")).map(TaskFile::name))
        .contains("jog.yml");
    assertThat(loaded.withFiles(List.of()).fileOf(TestProject.task(loaded, "a"))).isEmpty();
  }

  @Test
  void fileOrderLeavesOutHiddenShadowedAndLockedTasks() {
    Project loaded =
        project
            .tasks("db:up: x\nlint: x\ndb:down: x\nsecret: {hidden: true, command: x}")
            .write("cbf.yml", "options: {lint: y, last: y}")
            .write("achefile.js", "")
            .load();
    assertThat(loaded.tasksInFileOrder(loaded.tree().root()))
        .extracting(Task::name)
        .containsExactly("db:up", "lint", "db:down", "last");
    assertThat(loaded.tasksInFileOrder(loaded.tree().findByName("db").orElseThrow()))
        .extracting(Task::name)
        .containsExactly("db:up", "db:down");
  }

  @Test
  void reloadingFindsANewCatchAllFile() {
    Project loaded = project.tasks("a: x").load();
    project.write("xfile", "#!/bin/sh\n");
    assertThat(loaded.catchAllTask()).isEmpty();
    assertThat(loaded.reload().catchAllTask().map(Task::source)).contains(SourceKind.XFILE);
  }
}
