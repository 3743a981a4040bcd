package jog.app.cli;

import java.util.ArrayList;
import java.util.List;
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
  @Override
  public Outcome execute(CommandContext context) {
    Project project = context.project();
    LastRun last =
        LastRun.read(project.host(), project.root())
            .orElseThrow(() -> new RefusalException(new CliProblem.NoLastRun()));
    List<String> arguments = new ArrayList<>(flags);
    arguments.addAll(last.arguments());
    return CommandParser.parse(arguments, project.host().startedIn(last.folder()), List.of())
        .execute(context);
  }
}
