package jog.core.report;

import java.util.ArrayList;
import java.util.List;
import jog.core.plan.Step;
import jog.core.text.Line;
import jog.core.text.Style;

/**
 * What jog says while a plan runs.
 *
 * @param commandLine how to type what was picked from the menu, to stand in place of the label; or
 *     empty
 */
public record RunMessages(boolean quiet, String commandLine) {
  public List<Line> message(Step.Message say) {
    return quiet ? List.of() : Line.split(say.text().stripTrailing(), Style.PLAIN);
  }

  /** The command that is about to run. */
  public List<Line> banner(Step.Run run, String shownAlready) {
    if (quiet) {
      return List.of();
    }
    Line label =
        run.label().equals(shownAlready)
            ? Line.EMPTY
            : Line.of(commandLine.isEmpty() ? run.label() : commandLine, Style.HIGHLIGHT).add(" ");
    List<Line> lines = new ArrayList<>();
    for (String command : run.lines()) {
      String sign = "$ ";
      for (String part : command.split("\n")) {
        lines.add(label.add(sign + part, Style.DIM));
        label = Line.EMPTY.padded(label.width());
        sign = "  ";
      }
    }
    return lines;
  }

  /**
   * Why a task does not run although nothing of its own failed. It is an error, so it is never
   * quiet.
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

  public static String duration(long nanos) {
    long millis = nanos / 1_000_000;
    if (millis < 1000) {
      return millis + "ms";
    }
    long seconds = millis / 1000;
    return seconds < 60
        ? seconds + "." + millis % 1000 / 100 + "s"
        : seconds < 3600
            ? seconds / 60 + "m " + seconds % 60 + "s"
            : seconds / 3600 + "h " + seconds % 3600 / 60 + "m";
  }

  public List<Line> skipped(Step.Skip skip) {
    return quiet
        ? List.of()
        : List.of(
            Line.of(skip.label(), Style.HIGHLIGHT).add(" skipped: " + skip.reason(), Style.DIM));
  }
}
