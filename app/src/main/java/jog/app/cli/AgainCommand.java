package jog.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.store.LastRun;
import jog.core.workflow.Outcome;

/**
 * {@code --again}: repeats the project's last run, in the folder where it was started.
 *
 * @param flags the other flags of the command line, which apply to the repeat
 */
record AgainCommand(List<String> flags) implements Command {
  /** The flags that change nothing in a plan, and so apply to another tool's command line too. */
  private static final Set<Flag> FLAGS_FOR_ANY_TOOL =
      Set.of(
          Flag.DRY_RUN,
          Flag.QUIET,
          Flag.YES,
          Flag.TIME,
          Flag.WATCH,
          Flag.OUTPUT,
          Flag.KEEP_INPUT,
          Flag.COLOR);

  @Override
  public Outcome execute(CommandContext context) {
    Project project = context.project();
    LastRun last =
        LastRun.read(project.host(), project.root())
            .orElseThrow(() -> new RefusalException(new CliProblem.NoLastRun()));
    if (ToolCommandParser.namesTool(last.arguments())) {
      return repeatAsTool(context, last);
    }
    Host host = project.host().startedIn(last.folder());
    List<String> arguments = new ArrayList<>(flags);
    arguments.addAll(last.arguments());
    return CommandParser.parse(arguments, host, List.of()).execute(context);
  }

  private Outcome repeatAsTool(CommandContext context, LastRun last) {
    CommandLine line = new CommandLine(flags);
    for (Flag flag : Flag.values()) {
      if (line.has(flag) && !FLAGS_FOR_ANY_TOOL.contains(flag)) {
        throw new RefusalException(new CliProblem.FlagNotForToolsLine(flag, last.arguments()));
      }
    }
    return context.executeStored(last, line.runOptions());
  }
}
