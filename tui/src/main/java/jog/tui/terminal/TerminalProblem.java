package jog.tui.terminal;

import jog.core.problem.ProblemDetail;

/** The problems of accessing the terminal. */
sealed interface TerminalProblem extends ProblemDetail {
  record CannotOpen(Throwable failure) implements TerminalProblem {
    @Override
    public String cause() {
      return "cannot open the terminal: " + failure;
    }

    @Override
    public String fix() {
      return "Name the task, and answer its variables with --set.";
    }
  }
}
