package jog.app.dialect;

import java.util.List;
import jog.app.cli.Command;
import jog.app.cli.CommandContext;
import jog.app.cli.ToolSpecificCommand;
import jog.core.workflow.Outcome;

/** Prints notices before a command, but not again in the second JVM that supervises it. */
record AnnouncedCommand(List<String> notices, Command command) implements ToolSpecificCommand {
  @Override
  public Outcome execute(CommandContext context) {
    if (context.app().launch().resumeState().isEmpty()) {
      notices.forEach(context.app()::printNotice);
    }
    return command.execute(context);
  }
}
