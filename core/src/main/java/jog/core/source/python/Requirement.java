package jog.core.source.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The package and the extras of a requirement such as {@code coverage[toml]>=7}. */
record Requirement(String name, List<String> extras) {
  static Requirement parse(String text) {
    String line = text.strip();
    int end = 0;
    while (end < line.length()
        && (Character.isLetterOrDigit(line.charAt(end)) || isSeparator(line.charAt(end)))) {
      end++;
    }
    String rest = line.substring(end).strip();
    List<String> extras = new ArrayList<>();
    if (rest.startsWith("[") && rest.contains("]")) {
      for (String extra : rest.substring(1, rest.indexOf(']')).split(",", -1)) {
        extras.add(normalize(extra.strip()));
      }
    }
    return new Requirement(normalize(line.substring(0, end)), extras);
  }

  /** Names of packages, groups and extras are equal in any case and with any separators. */
  static String normalize(String name) {
    StringBuilder normal = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (!isSeparator(name.charAt(i))) {
        normal.append(name.charAt(i));
      } else if (i == 0 || !isSeparator(name.charAt(i - 1))) {
        normal.append('-');
      }
    }
    return normal.toString().toLowerCase(Locale.ROOT);
  }

  private static boolean isSeparator(char c) {
    return c == '-' || c == '_' || c == '.';
  }
}
