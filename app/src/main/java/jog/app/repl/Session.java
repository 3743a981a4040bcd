package jog.app.repl;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import jog.app.workflow.AppContext;
import jog.app.workflow.InteractiveWorkflow;
import jog.core.exec.process.CancellationToken;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;
import jog.core.host.Host;
import jog.core.plan.CommandLineWriter;
import jog.core.plan.PlanOptions;
import jog.core.plan.ReplVariables;
import jog.core.problem.RefusalException;
import jog.core.shell.Shell;
import jog.core.shell.ShellLine;
import jog.core.source.Project;
import jog.core.store.Setting;
import jog.core.text.ControlCharacters;
import jog.core.text.Printer;
import jog.core.workflow.RunOptions;

/** One run of the REPL: the entry point for lines and scripts, and the state that they share. */
public final class Session {
  private final PlanOptions planOptions;
  private final RunOptions runOptions;
  private final boolean showsCommands;
  private final SignalSource signals;
  private final SessionVariables variables = new SessionVariables();
  private final ProjectNavigator navigator;
  private AppContext app;
  private CancellationToken cancellation = new CancellationToken();
  private boolean dryRun;
  private boolean over;
  private int status;

  /**
   * Starts a session in the project's current folder.
   *
   * @param showsCommands whether the menu shows commands beside descriptions
   */
  public Session(
      Project project,
      PlanOptions planOptions,
      RunOptions runOptions,
      boolean showsCommands,
      AppContext app) {
    this.planOptions = planOptions.allowingUnusedAnswers();
    this.runOptions = runOptions;
    this.showsCommands = showsCommands;
    this.signals = app.signals();
    this.app = app.nested(handler -> cancellation().subscribe(handler));
    this.dryRun = runOptions.mode().dryRun();
    this.navigator = new ProjectNavigator(project, variables);
  }

  /** Runs a line, and returns its status. A signal stops the line; any but INT ends the session. */
  public int run(String line) {
    return runCancellable(() -> new Interpreter(this).runLine(line));
  }

  /** Runs a JavaScript file, and returns its status. */
  public int runScript(Path file, List<String> arguments) {
    return runCancellable(() -> new Interpreter(this).runScript(file, arguments));
  }

  /** Runs lines from standard input, as a shell runs a script: to the end, or to a signal. */
  public int runInput() {
    StringBuilder pending = new StringBuilder();
    while (!over && !cancellation.isCancelled()) {
      Optional<String> line = app.input().readLine();
      if (line.isEmpty()) {
        return pending.isEmpty() ? status : run(pending.toString());
      }
      pending.append(line.get());
      if (new ShellLine(pending.toString()).isComplete()) {
        run(pending.toString());
        pending.setLength(0);
      } else {
        pending.append('\n');
      }
    }
    return status;
  }

  private int runCancellable(IntSupplier work) {
    cancellation = new CancellationToken();
    SignalSource.Subscription subscription = signals.subscribe(cancellation::cancel);
    try (subscription) {
      status = work.getAsInt();
    } catch (RefusalException refusal) {
      printRefusal(refusal);
      status = RefusalException.STATUS;
    }
    Signal signal = cancellation.signal().orElse(null);
    if (signal != null && signal != Signal.INT) {
      status = signal.status();
      over = true;
    }
    return status;
  }

  /** The exit status of the last command. */
  public int status() {
    return status;
  }

  void setStatus(int status) {
    this.status = status;
  }

  boolean isOver() {
    return over;
  }

  void end() {
    over = true;
  }

  boolean isDryRun() {
    return dryRun;
  }

  void setDryRun(boolean dryRun) {
    this.dryRun = dryRun;
  }

  /** The token of the line that is running. Each line gets a new one. */
  CancellationToken cancellation() {
    return cancellation;
  }

  ProjectNavigator navigator() {
    return navigator;
  }

  Project project() {
    return navigator.project();
  }

  Host host() {
    return project().host();
  }

  /** A new map of the stored variables, overridden by those of this session. */
  Map<String, String> variables() {
    return ReplVariables.of(project());
  }

  void setVariable(SessionVariables.Scope scope, String name, String value) {
    variables.set(scope, project().root(), name, value);
    navigator.invalidate();
  }

  /** Hides a variable for this session, even a stored one. */
  void unsetVariable(SessionVariables.Scope scope, String name) {
    variables.unset(scope, project().root(), name);
    navigator.invalidate();
  }

  /** Undoes a set or an unset, so that the stored value applies again. */
  void resetVariable(SessionVariables.Scope scope, String name) {
    variables.reset(scope, project().root(), name);
    navigator.invalidate();
  }

  AppContext app() {
    return app;
  }

  Printer out() {
    return app.console().out();
  }

  Printer err() {
    return app.console().err();
  }

  /** Prints a line of output. Control characters are escaped only on a terminal. */
  void println(String text) {
    out().write((out().isTerminal() ? ControlCharacters.escape(text) : text) + "\n");
  }

  void printRefusal(RefusalException refusal) {
    app.printRefusal(refusal, navigator.baseHost());
  }

  /** Runs the work with standard output going to the buffer, and returns its status. */
  int captureOutput(ByteArrayOutputStream buffer, IntSupplier work) {
    AppContext original = app;
    app = app.withConsole(app.console().capturing(buffer));
    try {
      return work.getAsInt();
    } finally {
      app = original;
    }
  }

  PlanOptions planOptions() {
    return planOptions;
  }

  boolean showsCommands() {
    return showsCommands;
  }

  InteractiveWorkflow workflow() {
    return new InteractiveWorkflow(app, runOptions.withDryRun(dryRun));
  }

  InteractiveWorkflow workflowIgnoringDryRun() {
    return new InteractiveWorkflow(app, runOptions.withDryRun(false));
  }

  /** The {@code repl-shell} setting, or else {@code $SHELL}, or else the system's shell. */
  Shell shell() {
    Optional<String> configured = project().config().get(Setting.REPL_SHELL);
    Host host = navigator.baseHost();
    Optional<String> command = configured.or(() -> host.nonEmptyEnv("SHELL"));
    return command.isPresent() ? Shell.parse(command.get()) : Shell.system(host);
  }

  /** A new list of the words that start another jog with this session's flags. */
  List<String> nestedJogCommand() {
    Host host = navigator.baseHost();
    List<String> command = new ArrayList<>();
    command.add(host.installation().launcher(host.os()));
    command.addAll(CommandLineWriter.flags(project(), planOptions));
    if (runOptions.quiet()) {
      command.add("--quiet");
    }
    if (runOptions.mode().assumeYes()) {
      command.add("--yes");
    }
    return command;
  }
}
