package jog.core.plan;

import static jog.core.testing.TestConsole.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import jog.core.task.Task;
import jog.core.task.Variable;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskArgumentsTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "'', {}, ''",
    "1, {a=1}, ''",
    "1 2 3, '{a=1, b=2}', 3",
    "1 -x 2, {a=1}, -x 2",
    "-- 1, {}, 1",
    "1 2 -- -- 3, '{a=1, b=2}', -- 3"
  })
  void wordsAnswerVariablesUpToTheFirstFlag(String typed, String answers, String arguments) {
    Task task =
        project
            .tasks(
                "t: {variables: {a: A, key: {secret: true}, b: B}, command: 'T {{a}} {{key}} {{b}}'}")
            .task("t");

    TaskArguments split = TaskArguments.of(new Target(task, words(typed)), Set.of());

    assertThat(split.answers()).hasToString(answers);
    assertThat(split.arguments()).isEqualTo(words(arguments));
  }

  @Test
  void aVariableWithADefaultTakesNoWordIfTheCommandPlacesArguments() {
    project.tasks(
        """
        places: {variables: {a: {default: x}, b: B}, command: 'T {{a}} {{b}} {{args}}'}
        appends: {variables: {a: {default: x}, b: B}, command: 'T {{a}} {{b}}'}
        """);

    assertThat(Target.positionalVariables(project.task("places")))
        .extracting(Variable::name)
        .containsExactly("b");
    assertThat(Target.positionalVariables(project.task("appends")))
        .extracting(Variable::name)
        .containsExactly("a", "b");
  }

  @ParameterizedTest
  @CsvSource({
    "1, '', 1",
    "'', 1, 1",
    "'', -- x, -- x",
    "1, -- x, 1 -- x",
    "1 2, -- x, 1 2 x",
    "-v, -- x, -v x",
    "1, --, 1"
  })
  void joiningKeepsASeparatorOnlyWhereItEndsTheAnswers(String first, String second, String joined) {
    Task task = project.tasks("t: {variables: {a: A}, command: 'T {{a}}'}").task("t");

    assertThat(TaskArguments.join(task, words(first), words(second))).isEqualTo(words(joined));
  }
}
