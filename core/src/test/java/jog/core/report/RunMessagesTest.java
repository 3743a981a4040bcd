package jog.core.report;

import static jog.core.testing.TestConsole.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.plan.Step;
import jog.core.shell.Shell;
import jog.core.task.TaskCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunMessagesTest {
  private static final RunMessages NORMAL = new RunMessages(false, "");
  private static final Step.Run RUN =
      new Step.Run(
          "test",
          Path.of("/"),
          List.of(),
          new TaskCommand.Script(Shell.parse("sh"), List.of("one\nmore", "two")),
          List.of("a b"));
  private static final Step.Message MESSAGE = new Step.Message("Hello\nthere\n");
  private static final Step.Skip SKIP = new Step.Skip("test", "only when CI is set");

  @Test
  void aBannerAlignsAllLinesAfterTheLabel() {
    assertThat(text(NORMAL.banner(RUN, "")))
        .isEqualTo(
            """
        test $ one
               more
             $ two 'a b'
        """);
  }

  @Test
  void theLabelIsNotRepeatedAndGivesWayToACommandLine() {
    assertThat(text(NORMAL.banner(RUN, "test"))).startsWith("$ one\n");
    assertThat(text(new RunMessages(false, "jog test x").banner(RUN, "")))
        .startsWith("jog test x $ one\n");
  }

  @Test
  void messagesAndSkipsAreShown() {
    assertThat(text(NORMAL.message(MESSAGE))).isEqualTo("Hello\nthere\n");
    assertThat(text(NORMAL.skipped(SKIP))).isEqualTo("test skipped: only when CI is set\n");
  }

  @Test
  void quietShowsNothing() {
    RunMessages quiet = new RunMessages(true, "");

    assertThat(List.of(quiet.banner(RUN, ""), quiet.message(MESSAGE), quiet.skipped(SKIP)))
        .allMatch(List::isEmpty);
  }

  @ParameterizedTest
  @CsvSource({"false, failed", "true, was stopped"})
  void aFailedDependencyNamesBothTasks(boolean stopped, String ending) {
    assertThat(
            RunMessages.dependencyFailed(
                    new Step.Once("key", "build", "ship", List.of(), RUN), stopped)
                .plain())
        .isEqualTo("jog: ship did not run: it needs build, which " + ending);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0ms",
    "999, 999ms",
    "1000, 1.0s",
    "59999, 59.9s",
    "60000, 1m 0s",
    "3599000, 59m 59s",
    "3600000, 1h 0m",
    "9000000, 2h 30m"
  })
  void aDurationHasTheUnitsThatSuitIt(long millis, String text) {
    assertThat(RunMessages.duration(millis * 1_000_000)).isEqualTo(text);
  }
}
