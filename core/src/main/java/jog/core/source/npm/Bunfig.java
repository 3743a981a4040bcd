package jog.core.source.npm;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import jog.core.host.Host;

/** Finds the settings in {@code bunfig.toml} that change how a script runs. */
final class Bunfig {
  static final String FILE_NAME = "bunfig.toml";

  private Bunfig() {}

  /** The values under {@code [run]}, in any of TOML's spellings, without quotes. */
  static Map<String, String> runSettings(Host host, Path packageFolder) {
    Path file = packageFolder.resolve(FILE_NAME);
    Map<String, String> settings = new LinkedHashMap<>();
    if (!host.isFile(file)) {
      return settings;
    }
    String table = "";
    for (String rawLine : host.readText(file).split("\n")) {
      String line = compact(rawLine);
      if (line.startsWith("[") && line.endsWith("]") && !line.contains(",")) {
        table = line.substring(1, line.length() - 1) + ".";
      } else if ((table + line).startsWith("run.")) {
        add((table + line).substring("run.".length()), settings);
      } else if (table.isEmpty() && line.startsWith("run={")) {
        for (String entry : line.substring("run={".length()).replace("}", "").split(",")) {
          add(entry, settings);
        }
      }
    }
    return settings;
  }

  /** Drops blanks, quotes and the comment, none of which the keys of interest depend on. */
  private static String compact(String line) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < line.length() && line.charAt(i) != '#'; i++) {
      if (" \t\r\"'".indexOf(line.charAt(i)) < 0) {
        text.append(line.charAt(i));
      }
    }
    return text.toString();
  }

  private static void add(String entry, Map<String, String> settings) {
    int equals = entry.indexOf('=');
    if (equals > 0) {
      settings.put(entry.substring(0, equals), entry.substring(equals + 1));
    }
  }
}
