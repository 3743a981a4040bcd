package jog.core.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class HostProblemTest {
  static Stream<Arguments> problems() {
    return Stream.of(
        arguments(new HostProblem.NoSuchFolder(Path.of("/a")), "there is no folder /a", ""),
        arguments(new HostProblem.InvalidPath("a"), "`a` is not a path", ""),
        arguments(new HostProblem.NoHomeForTilde(), "`~` has no meaning here", "Set HOME."),
        arguments(
            new HostProblem.FolderInsteadOfFile(),
            "this is a folder, not a file",
            "Rename or remove it."),
        arguments(
            new HostProblem.DanglingLink(),
            "this link points to nothing",
            "Restore its target, or remove it."),
        arguments(new HostProblem.FileTooLarge(), "the file is larger than 16 MB", "Split it."),
        arguments(
            new HostProblem.TooManyLines(), "the file has more than 1000000 lines", "Split it."),
        arguments(
            new HostProblem.MergeConflict(),
            "a merge conflict starts here",
            "Resolve it, and remove the markers."),
        arguments(
            new HostProblem.NodeNotFound(),
            "this file is JavaScript, and there is no `node` on PATH",
            "Install Node.js."),
        arguments(
            new HostProblem.NodeIoFailure(new IOException("busy")),
            "cannot run node on it: busy",
            ""),
        arguments(new HostProblem.JavaScriptError("TypeError: x"), "TypeError: x", ""),
        arguments(
            new HostProblem.JavaScriptWithoutResult(),
            "it ended without a result",
            "Look for process.exit(), or a promise that never settles."),
        arguments(
            new HostProblem.JavaScriptTimeout(Duration.ofSeconds(10)),
            "it did not finish loading within 10 s",
            "Look for an endless loop, or work at its top level."),
        arguments(new HostProblem.JavaScriptInterrupted(), "loading it was interrupted", ""));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void statesTheCauseAndTheFix(HostProblem problem, String cause, String fix) {
    assertThat(problem.cause()).isEqualTo(cause);
    assertThat(problem.fix()).isEqualTo(fix);
  }
}
