package jog.app.cli;

import java.util.Optional;
import jog.core.workflow.Outcome;

/**
 * A command with the flags that any command takes: where its project is, and whether to use colour.
 *
 * @param needsSupervisor whether a flag keeps the JVM running, whatever the plan is
 */
record ScopedCommand(
    ProjectLocator locator, ColorMode color, boolean needsSupervisor, Command command)
    implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    if (needsSupervisor && context.app().launch().canHandOff()) {
      return new Outcome.NeedsSupervisor(Optional.empty());
    }
    return context.with(locator, color.applyTo(context.console())).execute(command);
  }
}
