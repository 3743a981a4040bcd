package jog.tui.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class TerminalProblemTest {
  @Test
  void anUnusableTerminalSuggestsRunningWithoutOne() {
    TerminalProblem problem = new TerminalProblem.CannotOpen(new IOException("Not a tty"));
    assertThat(problem.cause())
        .isEqualTo("cannot open the terminal: java.io.IOException: Not a tty");
    assertThat(problem.fix()).isEqualTo("Name the task, and answer its variables with --set.");
  }
}
