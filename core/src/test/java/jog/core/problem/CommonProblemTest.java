package jog.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CommonProblemTest {
  static Stream<Arguments> problems() {
    return Stream.of(
        arguments(
            new CommonProblem.IoFailure(
                CommonProblem.IoAction.READ, new AccessDeniedException("f")),
            "cannot read it: permission denied",
            ""),
        arguments(
            new CommonProblem.IoFailure(CommonProblem.IoAction.WRITE, new NoSuchFileException("f")),
            "cannot write it: no such file or folder",
            ""),
        arguments(
            new CommonProblem.IoFailure(
                CommonProblem.IoAction.READ, new FileSystemException("f", null, "Not a directory")),
            "cannot read it: Not a directory",
            ""),
        arguments(
            new CommonProblem.IoFailure(CommonProblem.IoAction.LINK, new FileSystemException("f")),
            "cannot make the links: f",
            ""),
        arguments(
            new CommonProblem.IoFailure(
                CommonProblem.IoAction.HAND_OFF, new IOException("f (1) (Disk full)")),
            "cannot hand the command to the launcher: Disk full",
            ""),
        arguments(new CommonProblem.NoSuchFile(), "no such file", ""),
        arguments(
            new CommonProblem.FileExists(),
            "this file is there already",
            "jog never overwrites it."),
        arguments(
            new CommonProblem.TopLevelNotAnObject(),
            "the top level is not an object",
            "It must start with `{`."),
        arguments(
            new CommonProblem.TooManyItems("targets"),
            "the file has more than 150000 targets",
            "Split it."),
        arguments(
            new CommonProblem.InvalidRegex("(", "Unclosed group"),
            "`(` is not a regular expression: Unclosed group",
            ""),
        arguments(
            new CommonProblem.RegexTooSlow("x"),
            "the regular expression `x` takes too long",
            "Avoid a repeat inside a repeat, such as (a+)+."),
        arguments(
            new CommonProblem.InternalFailure("Oops"),
            "jog failed: Oops",
            "This is a fault in jog. JOG_DEBUG=1 shows where."));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void statesTheCauseAndTheFix(CommonProblem problem, String cause, String fix) {
    assertThat(problem.cause()).isEqualTo(cause);
    assertThat(problem.fix()).isEqualTo(fix);
  }
}
