package jog.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import jog.core.shell.Shell;
import jog.core.task.TaskCommand;
import org.junit.jupiter.api.Test;

class StepTest {
  private static Step.Run run(TaskCommand command, String... arguments) {
    return new Step.Run("t", Path.of("/"), List.of(), command, List.of(arguments));
  }

  private static TaskCommand script(String shell, String... lines) {
    return new TaskCommand.Script(Shell.parse(shell), List.of(lines));
  }

  @Test
  void aSimpleCommandForShStartsWithoutAShell() {
    assertThat(run(script("sh", "node 'a b.js'"), "$x").words())
        .containsExactly("node", "a b.js", "$x");
  }

  @Test
  void anyOtherScriptGoesToItsShell() {
    assertThat(run(script("sh", "ls | wc"), "a b").words())
        .containsExactly("sh", "-c", "ls | wc 'a b'");
    assertThat(run(script("bash", "ls")).words()).containsExactly("bash", "-c", "ls");
    assertThat(run(script("sh -x", "ls")).words()).containsExactly("sh", "-x", "-c", "ls");
    assertThat(run(script("sh", "ls", "pwd")).words()).startsWith("sh", "-c").hasSize(3);
  }

  @Test
  void argumentsFollowOnlyTheLastLine() {
    assertThat(run(script("sh", "one", "two"), "x").lines()).containsExactly("one", "two x");
  }

  @Test
  void computedCodeIsShownInPlaceOfItsProgram() {
    Step.Run run = run(new TaskCommand.Computed(List.of("node", "runner.js"), "build()"), "a b");

    assertThat(run.lines()).containsExactly("build() 'a b'");
    assertThat(run.words()).containsExactly("node", "runner.js", "a b");
  }

  @Test
  void flatteningVisitsParentsFirstAndASharedStepOnce() {
    Step first = new Step.Message("first");
    Step last = new Step.Message("last");
    Step once = new Step.Once("key", "a", "", List.of(), first);
    Step series = Step.Series.of(List.of(once, once, last));

    assertThat(series.flatten()).containsExactly(series, once, first, last);
  }
}
