package jog.core.describe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.plan.Step;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.core.text.Visible;

/**
 * What jog says while a plan runs.
 *
 * @param typed how to type what was picked from the menu, to stand in place of the label; or empty
 */
public record Remarks(boolean quiet, String typed) {
  public List<Line> message(Step.Say say) {
    return quiet ? List.of() : Line.each(say.message().stripTrailing(), Style.PLAIN);
  }

  /** The command that is about to run. */
  public List<Line> banner(Step.Run run, String shownAlready) {
    if (quiet) {
      return List.of();
    }
    Line label =
        run.label().equals(shownAlready)
            ? Line.EMPTY
            : Line.of(typed.isEmpty() ? run.label() : typed, Style.CHOSEN).add(" ");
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

  public static String noProgram(String program) {
    return "jog: "
        + Visible.of(program)
        + ": command not found"
        + switch (program) {
          case "ngs" -> ". Install NGS, the Next Generation Shell, from ngs-lang.org.";
          case "task" -> ". Install Task from taskfile.dev.";
          case "just", "make", "deno", "composer", "yarn", "pnpm", "bun" ->
              ". Install it to run this task.";
          default -> "";
        };
  }

  public static String noFolder(Path folder) {
    return "jog: error: there is no folder " + Visible.of(folder.toString());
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
        : List.of(Line.of(skip.label(), Style.CHOSEN).add(" skipped: " + skip.reason(), Style.DIM));
  }
}
