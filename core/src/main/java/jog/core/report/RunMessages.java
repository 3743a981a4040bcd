package jog.core.report;

import java.util.ArrayList;
import java.util.List;
import jog.core.plan.Step;
import jog.core.text.Line;
import jog.core.text.Style;

/**
 * The messages that jog prints on standard error while a plan runs.
 *
 * @param commandLine shown instead of a command's label, to teach how to type a pick from the menu;
 *     may be empty
 */
public record RunMessages(boolean quiet, String commandLine) {
  public List<Line> message(Step.Message message) {
    return quiet ? List.of() : Line.split(message.text().stripTrailing(), Style.PLAIN);
  }

  /**
   * Shows the command that is about to run.
   *
   * @param shownLabel the label that the output's prefix or title shows, and that is not repeated
   */
  public List<Line> banner(Step.Run run, String shownLabel) {
    if (quiet) {
      return List.of();
    }
    String name = commandLine.isEmpty() ? run.label() : commandLine;
    Line label =
        run.label().equals(shownLabel) ? Line.EMPTY : Line.of(name, Style.HIGHLIGHT).add(" ");
    List<Line> lines = new ArrayList<>();
    for (String command : run.lines()) {
      String prompt = "$ ";
      for (String part : command.split("\n")) {
        lines.add(label.add(prompt + part, Style.DIM));
        label = Line.EMPTY.padded(label.width());
        prompt = "  ";
      }
    }
    return lines;
  }

  /**
   * Says that a task did not run because of a dependency. It is shown even with {@code --quiet}.
   */
  public static Line dependencyFailed(Step.Once dependency, boolean stopped) {
    return Line.of(
        "jog: "
            + dependency.neededBy()
            + " did not run: it needs "
            + dependency.label()
            + (stopped ? ", which was stopped" : ", which failed"),
        Style.WARNING);
  }

  /**
   * Says why a command with {@code --watch} may have ended. It is shown even with {@code --quiet}.
   */
  public static Line watcherEnded(Step.Run run) {
    return Line.of(
        "jog: "
            + run.label()
            + " ended at once; a watcher may need its input open: use --keep-input, or `service: true`",
        Style.WARNING);
  }

  /** Formats a duration, as in {@code 80ms}, {@code 1.5s}, {@code 2m 5s} or {@code 1h 30m}. */
  public static String duration(long nanos) {
    long millis = nanos / 1_000_000;
    if (millis < 1000) {
      return millis + "ms";
    }
    long seconds = millis / 1000;
    if (seconds < 60) {
      return seconds + "." + millis % 1000 / 100 + "s";
    } else if (seconds < 3600) {
      return seconds / 60 + "m " + seconds % 60 + "s";
    }
    return seconds / 3600 + "h " + seconds % 3600 / 60 + "m";
  }

  public List<Line> skipped(Step.Skip skip) {
    return quiet
        ? List.of()
        : List.of(
            Line.of(skip.label(), Style.HIGHLIGHT).add(" skipped: " + skip.reason(), Style.DIM));
  }
}
