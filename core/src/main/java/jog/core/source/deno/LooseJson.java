package jog.core.source.deno;

import java.nio.file.Path;
import jog.core.data.JsonReader;
import jog.core.data.Node;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;

/**
 * Parses the JSON that deno accepts. Beyond comments, it allows keys without quotes, single quotes,
 * line breaks in strings, more forms of numbers, and missing commas.
 */
final class LooseJson {
  private static final String PUNCTUATION = "{}[]:,\"'/";

  private final String text;
  private final StringBuilder strict = new StringBuilder();
  private int position;
  private boolean followsValue;

  private LooseJson(String text) {
    this.text = text;
  }

  static Node parse(String text, Path file) {
    try {
      return JsonReader.parse(text, file, /* lenient= */ true);
    } catch (RefusalException original) {
      try {
        return JsonReader.parse(new LooseJson(text).toStrict(), file, /* lenient= */ true);
      } catch (RefusalException stillBroken) {
        // Only the first error has the right column.
        boolean isSameLine = lineOf(stillBroken) == lineOf(original);
        throw isSameLine ? original : stillBroken;
      }
    }
  }

  private static int lineOf(RefusalException refusal) {
    Location location = refusal.problems().get(0).location();
    return location == null ? 0 : location.line();
  }

  /** Rewrites the text, with every token on its line. */
  private String toStrict() {
    while (position < text.length()) {
      char c = text.charAt(position);
      if (text.startsWith("//", position)) {
        copyThrough("\n");
      } else if (text.startsWith("/*", position)) {
        copyThrough("*/");
      } else if (isSpace(c)) {
        strict.append(c == '\n' || c == '\r' ? c : ' ');
        position++;
      } else {
        copyToken(c);
      }
    }
    return strict.toString();
  }

  private void copyThrough(String end) {
    int found = text.indexOf(end, position + 2);
    int next = found < 0 ? text.length() : found + end.length();
    strict.append(text, position, next);
    position = next;
  }

  private void copyToken(char c) {
    if (followsValue && "}]:,".indexOf(c) < 0) {
      strict.append(',');
    }
    followsValue = "{[:,".indexOf(c) < 0;
    if (c == '"' || c == '\'') {
      copyString(c);
    } else if (PUNCTUATION.indexOf(c) < 0) {
      copyWord();
    } else {
      strict.append(c);
      position++;
    }
  }

  private void copyString(char quote) {
    int lineBreaks = 0;
    strict.append('"');
    for (position++; position < text.length(); ) {
      char c = text.charAt(position++);
      if (c == quote) {
        strict.append('"').append("\n".repeat(lineBreaks));
        return;
      } else if (c == '\\' && position < text.length()) {
        char escaped = text.charAt(position++);
        strict.append(escaped == '\'' && quote == '\'' ? "" : "\\").append(escaped);
      } else if (c < ' ' || c == '"') {
        lineBreaks += c == '\n' ? 1 : 0;
        strict.append(String.format("\\u%04x", (int) c));
      } else {
        strict.append(c);
      }
    }
  }

  private void copyWord() {
    int start = position;
    while (position < text.length()
        && !isSpace(text.charAt(position))
        && PUNCTUATION.indexOf(text.charAt(position)) < 0) {
      position++;
    }
    String word = text.substring(start, position);
    int next = position;
    while (next < text.length() && isSpace(text.charAt(next))) {
      next++;
    }
    if (text.startsWith(":", next)) {
      strict.append('"').append(word).append('"');
    } else {
      // No task depends on the value of a number.
      strict.append(word.matches("[-+]?\\d[\\w.+-]*") ? "0" : word);
    }
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
