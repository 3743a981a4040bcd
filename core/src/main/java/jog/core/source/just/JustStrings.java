package jog.core.source.just;

import java.util.Optional;

/** Turns what stands between a string's quotes into its value. */
final class JustStrings {
  private static final String ESCAPES = "nrt\\\"";
  private static final String ESCAPED = "\n\r\t\\\"";
  private static final int MAX_HEX_DIGITS = 6;

  private JustStrings() {}

  /** Replaces the escapes of a double-quoted string. Returns nothing if one is unknown. */
  static Optional<String> unescape(String raw) {
    StringBuilder value = new StringBuilder();
    int i = 0;
    while (i < raw.length()) {
      char c = raw.charAt(i++);
      if (c != '\\' || i == raw.length()) {
        value.append(c);
        continue;
      }
      char escape = raw.charAt(i++);
      if (ESCAPES.indexOf(escape) >= 0) {
        value.append(ESCAPED.charAt(ESCAPES.indexOf(escape)));
      } else if (escape == 'u' && raw.startsWith("{", i)) {
        int end = raw.indexOf('}', i);
        int codePoint = end < 0 ? -1 : parseHex(raw.substring(i + 1, end));
        if (!Character.isValidCodePoint(codePoint)) {
          return Optional.empty();
        }
        value.appendCodePoint(codePoint);
        i = end + 1;
      } else if (escape != '\n') {
        return Optional.empty();
      }
    }
    return Optional.of(value.toString());
  }

  private static int parseHex(String digits) {
    try {
      return digits.length() > MAX_HEX_DIGITS ? -1 : Integer.parseInt(digits, 16);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  /** Removes the shared indentation of a triple-quoted string, and a blank first or last line. */
  static String unindent(String raw) {
    String[] lines = raw.split("\n", -1);
    int count = raw.endsWith("\n") ? lines.length - 1 : lines.length;
    int margin = sharedIndentation(lines);
    StringBuilder value = new StringBuilder();
    for (int i = 0; i < count; i++) {
      if (!lines[i].isBlank()) {
        value.append(lines[i].substring(margin)).append(i < lines.length - 1 ? "\n" : "");
      } else if (i > 0 && i < count - 1) {
        value.append('\n');
      }
    }
    return value.toString();
  }

  private static int sharedIndentation(String[] lines) {
    String shared = null;
    for (String line : lines) {
      if (!line.isBlank()) {
        String other = shared == null ? line : shared;
        int length = 0;
        while (length < Math.min(line.length(), other.length())
            && " \t".indexOf(line.charAt(length)) >= 0
            && line.charAt(length) == other.charAt(length)) {
          length++;
        }
        shared = line.substring(0, length);
      }
    }
    return shared == null ? 0 : shared.length();
  }
}
