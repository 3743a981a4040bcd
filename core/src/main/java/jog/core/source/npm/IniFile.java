package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.data.JsonReader;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** Reads the format of {@code .npmrc}. */
final class IniFile {
  /** Follows each item of a list. npm's variables have it between the items. */
  private static final String LIST_SEPARATOR = "\n\n";

  private IniFile() {}

  /** The settings outside any section, unexpanded; none if the file is missing. */
  static Map<String, String> read(Host host, Path file) {
    return host.memo()
        .computeIfAbsent(
            "ini " + file, () -> host.isFile(file) ? parse(host.readText(file), file) : Map.of());
  }

  private static Map<String, String> parse(String text, Path file) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String rawLine : text.replace('\r', '\n').split("\n")) {
      String line = rawLine.strip();
      if (line.startsWith("[") && line.endsWith("]")) {
        break;
      } else if (!line.isEmpty() && ";#=".indexOf(line.charAt(0)) < 0 && line.indexOf('\0') < 0) {
        int equals = line.indexOf('=');
        String key = unquote(equals < 0 ? line : line.substring(0, equals), file);
        String value = equals < 0 ? "true" : unquote(line.substring(equals + 1), file);
        if (key.endsWith("[]")) {
          String name = key.substring(0, key.length() - 2);
          String earlier = settings.getOrDefault(name, "");
          settings.put(name, (isList(earlier) ? earlier : "") + value + LIST_SEPARATOR);
        } else {
          settings.put(key, value);
        }
      }
    }
    return settings;
  }

  /** Whether a value was written as {@code key[]=item}. */
  static boolean isList(String value) {
    return value.endsWith(LIST_SEPARATOR);
  }

  static List<String> items(String value) {
    // Splitting at two characters would compile a regular expression.
    List<String> items = new ArrayList<>(List.of(value.split("\n")));
    items.removeIf(String::isEmpty);
    return items;
  }

  /** Reads a quoted text as JSON, and any other up to a comment. */
  static String unquote(String written, Path file) {
    String text = written.strip();
    if (text.length() > 1 && text.startsWith("'") && text.endsWith("'")) {
      return text.substring(1, text.length() - 1);
    } else if (text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")) {
      try {
        return JsonReader.parse(text, file, /* lenient= */ false).text().orElse(text);
      } catch (RefusalException notJson) {
        return text;
      }
    }
    StringBuilder value = new StringBuilder();
    for (int i = 0; i < text.length() && ";#".indexOf(text.charAt(i)) < 0; i++) {
      boolean isEscape =
          text.charAt(i) == '\\'
              && i + 1 < text.length()
              && "\\;#".indexOf(text.charAt(i + 1)) >= 0;
      if (isEscape) {
        i++;
      }
      value.append(text.charAt(i));
    }
    return value.toString().strip();
  }
}
