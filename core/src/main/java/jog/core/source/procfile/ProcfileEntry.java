package jog.core.source.procfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.problem.Limits;
import jog.core.problem.Location;

/**
 * A line of a Procfile.
 *
 * @param index its place among the entries, which decides its port
 */
record ProcfileEntry(String name, String command, int index, Location location) {
  private static final Pattern LINE = Pattern.compile("(?s)([\\w-]+):(.*)");

  /** As foreman does, skips every line that is no {@code name: command}. */
  static List<ProcfileEntry> parse(String text, Path file) {
    List<ProcfileEntry> entries = new ArrayList<>();
    String[] lines = text.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      Matcher line = LINE.matcher(lines[i]);
      if (line.matches() && !line.group(2).isBlank()) {
        Location location = new Location(file, i + 1, 0);
        entries.add(
            new ProcfileEntry(line.group(1), line.group(2).strip(), entries.size(), location));
        Limits.checkCount(entries, "processes", location);
      }
    }
    return entries;
  }
}
