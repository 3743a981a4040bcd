package jog.core.task;

import static jog.core.task.SampleTasks.LOCATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;
import jog.core.problem.BoundedRegex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class VariableTest {
  static Stream<Arguments> rules() {
    return Stream.of(
        arguments(
            ofType(Variable.Type.TEXT),
            "",
            "a\0b",
            new AnswerViolation.ContainsNul(),
            "must not hold a NUL character"),
        arguments(
            ofType(Variable.Type.INT),
            "-12",
            "1.5",
            new AnswerViolation.NotAnInteger(),
            "must be a whole number"),
        arguments(
            ofType(Variable.Type.BOOL),
            "No",
            "maybe",
            new AnswerViolation.NotABoolean(),
            "must be yes or no"),
        arguments(
            ofType(Variable.Type.PATH), "a", "", new AnswerViolation.EmptyPath(), "must be a path"),
        arguments(
            variable(Variable.Type.TEXT, List.of("eu", "us"), Optional.empty()),
            "us",
            "EU",
            new AnswerViolation.NotAChoice(List.of("eu", "us")),
            "must be one of eu, us"),
        arguments(
            variable(Variable.Type.TEXT, List.of(), Optional.of(new BoundedRegex("v[0-9]", null))),
            "v1",
            "v1x",
            new AnswerViolation.PatternMismatch("v[0-9]"),
            "must match v[0-9]"));
  }

  @ParameterizedTest(name = "{4}")
  @MethodSource("rules")
  void checksAnswers(
      Variable variable, String valid, String invalid, AnswerViolation violation, String text) {
    assertThat(variable.findViolation(valid)).isEmpty();
    assertThat(variable.findViolation(invalid)).contains(violation);
    assertThat(variable.findViolation(invalid).map(AnswerViolation::requirement)).contains(text);
  }

  @ParameterizedTest
  @CsvSource({"true, false", "YES, No", "y, n", "on, off", "1, 0"})
  void parsesBooleans(String yes, String no) {
    assertThat(Variable.parseBoolean(yes)).contains(true);
    assertThat(Variable.parseBoolean(no)).contains(false);
  }

  @ParameterizedTest
  @CsvSource({
    "BOOL, y, true",
    "BOOL, off, false",
    "PATH, ~/a, /home/me/a",
    "TEXT, ~/a, ~/a",
    "INT, +07, +07"
  })
  void normalizesAnswersForTheCommand(Variable.Type type, String answer, String expected) {
    Host host = new Host(Path.of("/"), Map.of("HOME", "/home/me"), Os.LINUX, Installation.LIBRARY);
    assertThat(ofType(type).normalize(answer, host)).isEqualTo(expected);
  }

  @Test
  void theQuestionFallsBackToTheName() {
    assertThat(Variable.ofPrompt("tag", "Which tag? ", LOCATION).question())
        .isEqualTo("Which tag?");
    assertThat(Variable.ofPrompt("tag", " ", LOCATION).question()).isEqualTo("tag");
  }

  private static Variable ofType(Variable.Type type) {
    return variable(type, List.of(), Optional.empty());
  }

  private static Variable variable(
      Variable.Type type, List<String> choices, Optional<BoundedRegex> pattern) {
    return new Variable(
        "v", "", type, Optional.empty(), choices, Optional.empty(), pattern, false, LOCATION);
  }
}
