package jog.core.task;

import static jog.core.task.SampleTasks.LOCATION;
import static jog.core.task.SampleTasks.file;
import static jog.core.task.SampleTasks.task;
import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import jog.core.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskFileTest {
  @ParameterizedTest
  @CsvSource({
    "JOG, /p/jog.yml, jog.yml",
    "NRG, /p/.jog/scripts, .jog/scripts",
    "SAVED, /h/1f.yml, saved"
  })
  void hasANameForDisplay(SourceKind kind, Path path, String expected) {
    assertThat(TaskFile.of(kind, path, List.of()).name()).isEqualTo(expected);
  }

  @Test
  void onlyAnErrorBreaksAFile() {
    Problem warning = Problem.warning(LOCATION, new TaskProblem.SourceLocked());
    Problem error = Problem.error(LOCATION, new TaskProblem.SourceLocked());
    assertThat(withProblems(warning).isBroken()).isFalse();
    assertThat(withProblems(warning, error).isBroken()).isTrue();
    assertThat(withProblems(error).withoutProblems().isBroken()).isFalse();
  }

  @Test
  void refusesMoreTasksThanTheLimit() {
    TaskFile file = file("jog.yml").withTasks(Collections.nCopies(150_000, task("a")));
    assertThat(problemOf(() -> file.withTasks(Collections.nCopies(150_001, task("a")))))
        .isEqualTo(Problem.error(LOCATION, new TaskProblem.TooManyTasks()));
  }

  private static TaskFile withProblems(Problem... problems) {
    return TaskFile.ofProblems(SourceKind.JOG, LOCATION.file(), List.of(problems));
  }
}
