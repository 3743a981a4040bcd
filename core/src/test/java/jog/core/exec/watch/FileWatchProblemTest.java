package jog.core.exec.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FileWatchProblemTest {
  static Stream<Arguments> problems() {
    return Stream.of(
        arguments(
            new FileWatchProblem.InotifyLimitReached(FileWatchProblem.InotifyLimit.WATCHES),
            "the limit fs.inotify.max_user_watches is reached, so files are polled, which is slower",
            "Raise it with sysctl, or put large folders in .gitignore."),
        arguments(
            new FileWatchProblem.InotifyLimitReached(FileWatchProblem.InotifyLimit.INSTANCES),
            "the limit fs.inotify.max_user_instances is reached, so files are polled, which is slower",
            "Raise it with sysctl, or put large folders in .gitignore."));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void statesTheCauseAndTheFix(FileWatchProblem problem, String cause, String fix) {
    assertThat(problem.cause()).isEqualTo(cause);
    assertThat(problem.fix()).isEqualTo(fix);
  }
}
