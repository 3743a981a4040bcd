package jog.core.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TaskProblemTest {
  static Stream<Arguments> wording() {
    List<String> keys = List.of("npm", "make");
    return Stream.of(
        arguments(
            new TaskProblem.UnknownTask("biuld", List.of("build", "test")),
            "there is no task `biuld`",
            "Did you mean `build`?"),
        arguments(
            new TaskProblem.UnknownTask("x", List.of("build")),
            "there is no task `x`",
            "`jog --list` shows the tasks."),
        arguments(
            new TaskProblem.UnknownTask("x", List.of()),
            "there is no task `x`",
            "There are no tasks here."),
        arguments(
            new TaskProblem.AmbiguousName("d", List.of("db", "dev")),
            "`d` could be db, dev",
            "Type more of the name."),
        arguments(
            new TaskProblem.UnknownSource("mkae", keys),
            "there is no source `mkae`",
            "Did you mean `make`?"),
        arguments(
            new TaskProblem.UnknownSource("ant", keys),
            "there is no source `ant`",
            "The sources are npm, make."),
        arguments(
            new TaskProblem.TooManyTasks(),
            "the file has more than 150000 tasks",
            "Split the project."),
        arguments(
            new TaskProblem.SourceLocked(),
            "this source is locked",
            "Allow its code to run with jog --trust."),
        arguments(
            new TaskProblem.TaskCycle(List.of("a", "b", "a")),
            "tasks run each other in a circle: a → b → a",
            "Remove one of these links."));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("wording")
  void isWorded(TaskProblem problem, String cause, String fix) {
    assertThat(problem.cause()).isEqualTo(cause);
    assertThat(problem.fix()).isEqualTo(fix);
  }
}
