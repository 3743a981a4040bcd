package jog.app.dialect;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import jog.app.cli.Command;
import jog.app.cli.CommandContext;
import jog.app.cli.ToolSpecificCommand;
import jog.core.exec.process.CancellationToken;
import jog.core.text.Line;
import jog.core.workflow.Outcome;

/**
 * nrun's {@code -sleep} and {@code -T}: waits before a command, and prints how long it took.
 *
 * @param command called after the delay, so that it sees the files as they are then
 */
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
      Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
      context
          .console()
          .out()
          .print(List.of(Line.EMPTY, Line.of("Time elapsed: " + format(elapsed))));
    }
    return outcome;
  }

  /** Formats as nrun does: the longer the time, the fewer the digits. */
  static String format(Duration time) {
    long seconds = time.toSeconds();
    double exactSeconds = time.toMillis() / 1000.0;
    if (seconds >= 60) {
      return time.toMinutes() + "min " + time.toSecondsPart() + "sec";
    } else if (seconds >= 11) {
      return String.format(Locale.ROOT, "%.1fsec", exactSeconds);
    } else if (seconds >= 6) {
      return String.format(Locale.ROOT, "%.2fsec", exactSeconds);
    } else if (seconds >= 2) {
      return String.format(Locale.ROOT, "%.3fsec", exactSeconds);
    }
    return time.toMillis() > 20 ? time.toMillis() + "ms" : time.toNanos() / 1000 + " microseconds";
  }
}
