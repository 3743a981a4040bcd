package jog.core.source.rake;

import java.util.function.IntUnaryOperator;

/** Finds the end and the content of Ruby's quoted literals. */
final class RubyStrings {
  private static final String OPENING_BRACKETS = "([{<";
  private static final String CLOSING_BRACKETS = ")]}>";

  /**
   * A literal's content.
   *
   * @param end the offset after the literal
   */
  record Literal(String text, boolean hasCode, int end) {}

  private RubyStrings() {}

  /**
   * Reads the literal whose opening delimiter is at an offset. One that is never closed takes the
   * rest of the source.
   *
   * @param expands whether escapes and {@code #{}} count, as in double quotes
   * @param endOfCode gives the offset after the brace that closes code starting at an offset
   */
  static Literal quoted(String source, int offset, boolean expands, IntUnaryOperator endOfCode) {
    char open = source.charAt(offset);
    int bracket = OPENING_BRACKETS.indexOf(open);
    char close = bracket < 0 ? open : CLOSING_BRACKETS.charAt(bracket);
    StringBuilder text = new StringBuilder();
    boolean hasCode = false;
    int depth = 0;
    int position = offset + 1;
    while (position < source.length()) {
      char c = source.charAt(position++);
      if (c == '\\' && position < source.length()) {
        char escaped = source.charAt(position++);
        boolean isLiteral = escaped == open || escaped == close || escaped == '\\';
        text.append(isLiteral ? escaped : expands ? unescape(escaped) : "\\" + escaped);
      } else if (c == close && depth == 0) {
        break;
      } else if (expands && c == '#' && source.startsWith("{", position)) {
        int end = endOfCode.applyAsInt(position + 1);
        text.append(source, position - 1, end);
        position = end;
        hasCode = true;
      } else {
        depth += c == close ? -1 : c == open ? 1 : 0;
        text.append(c);
      }
    }
    return new Literal(text.toString(), hasCode, position);
  }

  private static String unescape(char escaped) {
    return switch (escaped) {
      case 'n' -> "\n";
      case 't', 's' -> " ";
      case '\n' -> "";
      case 'u', 'x', 'e' -> "\\" + escaped;
      default -> String.valueOf(escaped);
    };
  }

  /** Reads a here-document's lines from an offset, up to its terminator. */
  static Literal hereDocument(String source, int offset, String terminator, boolean isIndented) {
    int position = offset;
    while (position < source.length()) {
      int end = lineEnd(source, position);
      String line = source.substring(position, end);
      int next = Math.min(end + 1, source.length());
      if ((isIndented ? line.strip() : line).equals(terminator)) {
        return new Literal(source.substring(offset, position), false, next);
      }
      position = next;
    }
    return new Literal("", false, source.length());
  }

  static int lineEnd(String source, int offset) {
    int end = source.indexOf('\n', offset);
    return end < 0 ? source.length() : end;
  }
}
