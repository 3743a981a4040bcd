package jog.app.dialect;

import java.util.ArrayList;
import java.util.List;
import jog.app.cli.Command;
import jog.app.cli.CommandContext;
import jog.app.cli.ToolCommandParser;
import jog.app.cli.ToolSpecificCommand;
import jog.core.host.Host;
import jog.core.plan.RecursionGuard;
import jog.core.source.Project;
import jog.core.store.LastRun;
import jog.core.workflow.Outcome;

/**
 * Records a tool's command line for {@code --again}, and then executes it. jog's own words for the
 * same scripts could select and order them otherwise.
 */
record RecordedCommand(
    DialectContext dialect, List<String> arguments, Project project, String task, Command command)
    implements ToolSpecificCommand {
  @Override
  public Outcome execute(CommandContext context) {
    Host host = dialect.host();
    // The real tool may have started the script that calls jog.
    if (!RecursionGuard.isNested(host) && !host.hasNonEmptyEnv("npm_lifecycle_event")) {
      List<String> words = new ArrayList<>(List.of(ToolCommandParser.FLAG, dialect.tool()));
      words.addAll(arguments);
      new LastRun(task, host.directory(), words).save(host, project.root());
    }
    return command.execute(context);
  }
}
