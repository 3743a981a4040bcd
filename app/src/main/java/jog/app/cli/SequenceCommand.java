package jog.app.cli;

import java.util.List;
import jog.core.workflow.Outcome;

/** Executes commands in order, as long as each exits with success. */
public record SequenceCommand(List<Command> commands) implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    for (Command command : commands) {
      Outcome outcome = command.execute(context);
      if (!(outcome instanceof Outcome.Exited exited) || exited.status() != 0) {
        return outcome;
      }
    }
    return Outcome.SUCCESS;
  }
}
