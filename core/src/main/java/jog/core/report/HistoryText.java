package jog.core.report;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import jog.core.host.Host;
import jog.core.shell.PosixQuoting;
import jog.core.store.PastRun;
import jog.core.text.Line;
import jog.core.text.Style;

/** Renders past runs, for the history's page and for {@code --history} in a pipe. */
public final class HistoryText {

  /** Fits {@code ✗ 130}. */
  private static final int STATUS_WIDTH = 5;

  private HistoryText() {}

  /** A run on one line. */
  public static Line line(PastRun run, Host host) {
    return Line.of(time(run), Style.DIM)
        .add("  ")
        .add(status(run))
        .add("  jog ")
        .add(arguments(run))
        .add(folderNote(run, host));
  }

  /** A mark of constant width; blank where jog did not see the end. */
  public static Line status(PastRun run) {
    if (run.status().isEmpty()) {
      return Line.EMPTY.padded(STATUS_WIDTH);
    }
    int status = run.status().getAsInt();
    return (status == 0 ? Line.of("✓", Style.SUCCESS) : Line.of("✗ " + status, Style.ERROR))
        .padded(STATUS_WIDTH);
  }

  public static String arguments(PastRun run) {
    return PosixQuoting.joinWords(run.command().arguments());
  }

  /** Nothing for a run in the current folder. */
  public static Line folderNote(PastRun run, Host host) {
    Path folder = run.command().folder();
    return folder.equals(host.directory())
        ? Line.EMPTY
        : Line.of("  in " + host.displayPath(folder), Style.DIM);
  }

  /** How long ago it started, in at most eight columns. */
  public static String age(PastRun run, long nowMillis) {
    Duration age = Duration.ofMillis(nowMillis - run.startMillis());
    if (age.toMinutes() < 1) {
      return "just now";
    } else if (age.toHours() < 1) {
      return age.toMinutes() + "m ago";
    }
    return age.toDays() < 1 ? age.toHours() + "h ago" : age.toDays() + "d ago";
  }

  /** All that is known of a run. */
  public static List<Line> details(PastRun run, Host host) {
    List<Line> lines = new ArrayList<>();
    lines.add(Line.of("jog " + arguments(run), Style.BOLD));
    String end = run.status().isPresent() ? ", status " + run.status().getAsInt() : "";
    lines.add(Line.of(time(run) + end, Style.DIM).add(folderNote(run, host)));
    String ownPrefix = run.command().task() + ".";
    run.answers()
        .forEach(
            (key, answer) ->
                lines.add(
                    Line.of(
                            key.startsWith(ownPrefix) ? key.substring(ownPrefix.length()) : key,
                            Style.WARNING)
                        .add(" = ", Style.DIM)
                        .add(answer)));
    return lines;
  }

  private static String time(PastRun run) {
    return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT)
        .format(Instant.ofEpochMilli(run.startMillis()).atZone(ZoneId.systemDefault()));
  }
}
