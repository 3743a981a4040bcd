package jog.app.workflow;

import java.util.List;
import jog.core.exec.process.SignalSource;
import jog.core.host.Host;
import jog.core.plan.PlanProblem;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.text.Console;
import jog.core.text.Line;
import jog.core.text.LineInput;
import jog.tui.UserInterface;

/** What jog works with beside the project: its streams, its signals, the user and the launcher. */
public record AppContext(
    Console console, LineInput input, SignalSource signals, UserInterface ui, LaunchInfo launch) {
  public AppContext withConsole(Console other) {
    return new AppContext(other, input, signals, ui, launch);
  }

  /** For runs that stay in this JVM, and get their signals from their caller. */
  public AppContext nested(SignalSource source) {
    return new AppContext(console, input, source, ui, LaunchInfo.NO_LAUNCHER);
  }

  public boolean canShowMenu() {
    return console.inputIsTerminal() && console.out().isTerminal();
  }

  /** Asks, unless {@code --yes} has answered. Refuses where there is no terminal. */
  public boolean confirm(String question, boolean assumeYes) {
    if (!assumeYes && !console.canAsk()) {
      throw new RefusalException(new PlanProblem.ConfirmationNeedsTerminal(question));
    }
    return assumeYes || ui.prompter().confirm(question);
  }

  /** Prints a line on standard error. */
  public void printNotice(String text) {
    console.err().print(Line.of(text));
  }

  public void printProblems(List<Problem> problems, Host host) {
    console.err().print(ProblemText.of(problems, host));
  }

  public void printRefusal(RefusalException refusal, Host host) {
    ProblemText.print(refusal, host, console.err());
  }
}
