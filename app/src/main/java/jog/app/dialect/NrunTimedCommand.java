package jog.app.dialect;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import jog.app.cli.Command;
import jog.app.cli.CommandContext;
import jog.app.cli.ToolSpecificCommand;
import jog.core.exec.process.CancellationToken;
import jog.core.text.Line;
import jog.core.workflow.Outcome;

/** nrun's {@code -sleep} and {@code -T}: waits before a command, and says how long it took. */
record NrunTimedCommand(long delayMillis, boolean printsTime, Supplier<Command> command)
    implements ToolSpecificCommand {
  @Override
  public Outcome execute(CommandContext context) {
    if (context.app().launch().canHandOff()) {
      return new Outcome.NeedsSupervisor(Optional.empty());
    }
    new CancellationToken().await(delayMillis);
    long start = System.nanoTime();
    Outcome outcome = command.get().execute(context);
    if (printsTime) {
      context
          .console()
          .out()
          .print(
              List.of(
                  Line.EMPTY,
                  Line.of(
                      "Time elapsed: "
                          + NrunTools.elapsed(Duration.ofNanos(System.nanoTime() - start)))));
    }
    return outcome;
  }
}
