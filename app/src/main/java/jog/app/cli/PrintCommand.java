package jog.app.cli;

import java.util.List;
import jog.core.text.Line;
import jog.core.workflow.Outcome;

/** Prints fixed lines on standard output and standard error, and exits with a status. */
public record PrintCommand(List<Line> out, List<Line> err, int status) implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    context.console().out().print(out);
    context.console().err().print(err);
    return new Outcome.Exited(status);
  }

  public static PrintCommand of(List<Line> lines) {
    return new PrintCommand(lines, List.of(), 0);
  }
}
