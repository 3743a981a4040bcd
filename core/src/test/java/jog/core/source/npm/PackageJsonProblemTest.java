package jog.core.source.npm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import jog.core.host.Os;
import jog.core.problem.ProblemDetail;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PackageJsonProblemTest {
  static Stream<Arguments> wording() {
    return Stream.of(
        arguments(
            new PackageJsonProblem.EmptyPackageJson(),
            "the file is empty",
            "Write `{}` in it, or remove it."),
        arguments(
            new PackageJsonProblem.DuplicateScript("a"),
            "the script `a` stands twice, and this one counts",
            "Remove one."),
        arguments(
            new PackageJsonProblem.ScriptNotAString("a"),
            "the script `a` is no string, and counts as missing",
            "Put it in quotes."),
        arguments(
            new PackageJsonProblem.NulInScript(), "the script holds a NUL character", "Remove it."),
        arguments(
            new PackageJsonProblem.RestartWithoutStart(),
            "`restart` runs `stop` and `start`, and there is no `start`",
            "Add a `start` or `restart` script."),
        arguments(
            new PackageJsonProblem.TooManyRedirects("a"),
            "`a` leads from script to script without end",
            "Give one of them a real command."),
        arguments(
            new PackageJsonProblem.NoScriptForMode("a", "test"),
            "NODE_ENV is test, and there is no script `a:test`",
            "Add it, or choose another with --mode."),
        arguments(
            new PackageJsonProblem.NoScriptForOs("a", Os.MACOS),
            "`a` has no script for macos",
            "Add `a:darwin` or `a:default`."));
  }

  @ParameterizedTest
  @MethodSource("wording")
  void statesTheCauseAndTheFix(ProblemDetail problem, String cause, String fix) {
    assertThat(problem.cause()).isEqualTo(cause);
    assertThat(problem.fix()).isEqualTo(fix);
  }
}
