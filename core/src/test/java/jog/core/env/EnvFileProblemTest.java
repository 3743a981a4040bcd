package jog.core.env;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EnvFileProblemTest {
  static Stream<Arguments> problems() {
    return Stream.of(
        arguments(
            new EnvFileProblem.LineSetsNothing(),
            "this line sets nothing, and is skipped",
            "Write NAME=value, or start a comment with #."),
        arguments(
            new EnvFileProblem.ValueFromLaterLine("A"),
            "`A` takes its value from a later line, as dotenv reads it",
            "For an empty value, write A=\"\"."),
        arguments(
            new EnvFileProblem.UnclosedValueQuote("A"),
            "the quote in `A` is never closed, and is part of the value",
            "Close it."),
        arguments(
            new EnvFileProblem.CurlyQuotesInValue("A"),
            "the curly quotes in `A` are part of the value",
            "Use straight ones."),
        arguments(
            new EnvFileProblem.NulInValue("A"),
            "`A` holds a NUL character, and is skipped",
            "Remove it."),
        arguments(
            new EnvFileProblem.InvalidMode("a/b"),
            "`a/b` cannot be a mode",
            "It is part of a file's name, as in .env.production."),
        arguments(
            new EnvFileProblem.NotAnObjectOfVariables(),
            "the top level is not an object",
            "Write {\"NAME\": \"value\"}."),
        arguments(
            new EnvFileProblem.InvalidEnvVariable("A="),
            "`A=` cannot be an environment variable",
            "Remove its `=` or NUL."),
        arguments(
            new EnvFileProblem.ExpansionTooDeep(),
            "variables refer to each other more than 100 deep",
            "Write the value out."),
        arguments(
            new EnvFileProblem.ExpansionTooLarge(),
            "the variables expand to more than 32 MB",
            "Nest fewer of them."));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void statesTheCauseAndTheFix(EnvFileProblem problem, String cause, String fix) {
    assertThat(problem.cause()).isEqualTo(cause);
    assertThat(problem.fix()).isEqualTo(fix);
  }
}
