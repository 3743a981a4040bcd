package jog.app.cli;

import java.util.List;
import jog.core.workflow.Outcome;

/** {@code --graph}: draws what needs and calls what, below the named task or for all tasks. */
record GraphCommand(List<String> names) implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    return new ListCommand(names, false, true, List.of()).execute(context);
  }
}
