package jog.app.cli;

import java.util.List;
import jog.app.workflow.AppContext;
import jog.app.workflow.InteractiveWorkflow;
import jog.core.host.Host;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.store.LastRun;
import jog.core.text.Console;
import jog.core.workflow.Outcome;
import jog.core.workflow.RunOptions;
import org.jspecify.annotations.Nullable;

/** What a command executes with: the application, and a project that is loaded on first use. */
public final class CommandContext {
  private final AppContext app;
  private final ProjectLocator locator;
  private final int refusalStatus;
  private final ToolCommandParser toolParser;
  private RunOptions addedOptions = RunOptions.DEFAULT;
  private @Nullable Project project;

  /**
   * Creates a context, and loads nothing yet.
   *
   * @param refusalStatus the exit status if jog refuses, which is the other tool's in a dialect
   */
  public CommandContext(
      AppContext app, ProjectLocator locator, int refusalStatus, ToolCommandParser toolParser) {
    this.toolParser = toolParser;
    this.app = app;
    this.locator = locator;
    this.refusalStatus = refusalStatus;
  }

  /** Executes a command, and turns a refusal into its message and an exit status. */
  public Outcome execute(Command command) {
    try {
      return command.execute(this);
    } catch (RefusalException refusal) {
      app.printRefusal(refusal, host());
      return new Outcome.Exited(refusalStatus);
    }
  }

  public AppContext app() {
    return app;
  }

  public Console console() {
    return app.console();
  }

  public Host host() {
    return locator.host();
  }

  public Project project() {
    if (project == null) {
      project = locator.load();
    }
    return project;
  }

  CommandContext with(ProjectLocator otherLocator, Console otherConsole) {
    CommandContext context =
        new CommandContext(app.withConsole(otherConsole), otherLocator, refusalStatus, toolParser);
    context.addedOptions = addedOptions;
    return context;
  }

  CommandContext withProject(Project loaded) {
    CommandContext context = with(locator, console());
    context.project = loaded;
    return context;
  }

  /** Executes a stored command line in its folder, with these options added to whatever it runs. */
  public Outcome executeStored(LastRun stored, RunOptions options) {
    Host host = host().startedIn(stored.folder());
    List<String> words = stored.arguments();
    CommandContext context = with(ProjectLocator.at(host), console());
    context.addedOptions = options;
    return context.execute(
        ToolCommandParser.namesTool(words)
            ? toolParser.parse(words.get(1), words.subList(2, words.size()), host)
            : CommandParser.parse(words, host, List.of()));
  }

  InteractiveWorkflow workflow(RunOptions options) {
    return new InteractiveWorkflow(app, options.plus(addedOptions));
  }

  void printProblems(List<Problem> problems) {
    app.printProblems(problems, project().host());
  }
}
