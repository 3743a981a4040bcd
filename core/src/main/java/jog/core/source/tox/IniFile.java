package jog.core.source.tox;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import jog.core.problem.Location;

/**
 * An INI file, as Python's {@code configparser} reads it.
 *
 * @param unreadableLine the first line that is no valid INI
 */
record IniFile(Map<String, Section> sections, Optional<Location> unreadableLine) {
  /** The lines of each value are stripped, and none is blank. */
  record Section(Location location, Map<String, List<String>> values) {}

  /**
   * Never refuses.
   *
   * @param linesBefore how many lines of the file come before the text
   */
  static IniFile parse(String text, Path file, int linesBefore) {
    Map<String, Section> sections = new LinkedHashMap<>();
    Location unreadable = null;
    Section section = null;
    List<String> value = null;
    int keyIndent = 0;
    int number = linesBefore;
    // Unlike Java, Python takes a no-break space for white space.
    for (String line : text.replace('\u00a0', ' ').lines().toList()) {
      number++;
      String content = line.strip();
      if (content.isEmpty() || content.startsWith("#") || content.startsWith(";")) {
        continue;
      }
      int indent = line.length() - line.stripLeading().length();
      Location location = new Location(file, number, 0);
      int separator = separatorIn(content);
      if (value != null && indent > keyIndent) {
        value.add(content);
      } else if (content.startsWith("[") && content.indexOf(']') > 1) {
        String name = content.substring(1, content.indexOf(']'));
        section = sections.computeIfAbsent(name, unused -> new Section(location, new HashMap<>()));
        value = null;
      } else if (section != null && separator > 0) {
        String first = content.substring(separator + 1).strip();
        value = new ArrayList<>(first.isEmpty() ? List.of() : List.of(first));
        keyIndent = indent;
        section
            .values()
            .put(content.substring(0, separator).strip().toLowerCase(Locale.ROOT), value);
      } else if (unreadable == null) {
        unreadable = location;
      }
    }
    return new IniFile(sections, Optional.ofNullable(unreadable));
  }

  private static int separatorIn(String line) {
    int equals = line.indexOf('=');
    int colon = line.indexOf(':');
    return colon >= 0 && (equals < 0 || colon < equals) ? colon : equals;
  }

  /** The lines of a value; none if it is missing. */
  List<String> value(String section, String key) {
    Section found = sections.get(section);
    return found == null ? List.of() : found.values().getOrDefault(key, List.of());
  }
}
