package jog.core.source.workspace;

import java.util.ArrayList;
import java.util.List;

/** Finds the parts of a glob's groups, which may be nested. */
final class Brackets {
  private Brackets() {}

  /** The index of the bracket that closes the one at {@code open}, or -1. */
  static int closingIndex(String text, int open, char closing) {
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      if (text.charAt(i) == text.charAt(open)) {
        depth++;
      } else if (text.charAt(i) == closing && --depth == 0) {
        return i;
      }
    }
    return -1;
  }

  /** Splits at each separator that is outside all brackets. */
  static List<String> split(String text, char separator, char opening, char closing) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == opening) {
        depth++;
      } else if (c == closing) {
        depth--;
      } else if (c == separator && depth == 0) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(text.substring(start));
    return parts;
  }
}
