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
import jog.core.workflow.RunOptions;
import jog.tui.UserInterface;

/** What jog works with beside the project: its streams, its signals, the user and the launcher. */
public record AppContext(
    Console console,
    LineInput input,
    SignalSource signals,
    UserInterface ui,
    LaunchInfo launch,
    RunRepeater repeater) {
  public AppContext withConsole(Console other) {
    return new AppContext(other, input, signals, ui, launch, repeater);
  }

  AppContext withLaunch(LaunchInfo other) {
    return new AppContext(console, input, signals, ui, other, repeater);
  }

  /** For runs that stay in this JVM, and get their signals from their caller. */
  public AppContext nested(SignalSource source) {
    return new AppContext(console, input, source, ui, LaunchInfo.NO_LAUNCHER, repeater);
  }

  public boolean canShowMenu() {
    return console.inputIsTerminal() && console.out().isTerminal();
  }

  /** With {@code --pick}, standard output may be a pipe, and the menu goes to standard error. */
  public boolean canShowMenu(RunOptions options) {
    return options.mode().printsLine() ? console.canAsk() : canShowMenu();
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
