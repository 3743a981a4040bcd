package jog.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The wording of the problems that the handlers' tests do not print. */
class CliProblemTest {
  static Stream<Arguments> problems() {
    return Stream.of(
        arguments(
            new CliProblem.SeriesAndParallel(),
            "`--series` and `--parallel` exclude each other",
            "To mix them, use `series` and `parallel` in a jog.yml."),
        arguments(
            new CliProblem.AsOrLinkNotFirst(), "`--as` and `--link` must be the first word", ""),
        arguments(
            new CliProblem.InvalidChoice(Flag.COLOR), "`--color` takes auto, always or never", ""),
        arguments(new CliProblem.MalformedAnswer(), "`--set` takes NAME=VALUE", ""),
        arguments(
            new CliProblem.MalformedSetting(),
            "`--setting` takes KEY=VALUE",
            "`jog --settings` shows the keys."),
        arguments(new CliProblem.InvalidJobCount(), "`--jobs` takes a number from 1 up", ""),
        arguments(
            new CliProblem.UnexpectedArgument("a", Flag.INIT),
            "`a` is not expected after --init",
            ""),
        arguments(
            new CliProblem.UnexpectedArgument("a", Flag.COMMAND),
            "`a` is not expected after --command",
            "Put a value of several words in quotes."),
        arguments(
            new CliProblem.OutWithoutDocs(),
            "`--out` goes with `--docs`",
            "For how tasks' output is shown, use --output."),
        arguments(
            new CliProblem.ExecWithoutProgram(),
            "`--exec` needs a program",
            "As in `jog -e eslint .`"),
        arguments(
            new CliProblem.DryRunOfScript(),
            "what a script does is computed when it runs",
            "Read the file instead."),
        arguments(new CliProblem.DryRunUnsupported(Flag.TRUST), "--trust has no dry run", ""),
        arguments(
            new CliProblem.NoTasks(List.of("a", "b"), List.of()),
            "there are no tasks in a or b",
            "`jog --init` writes a jog.yml to start from."));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void wording(CliProblem problem, String cause, String fix) {
    assertThat(List.of(problem.cause(), problem.fix())).containsExactly(cause, fix);
  }
}
