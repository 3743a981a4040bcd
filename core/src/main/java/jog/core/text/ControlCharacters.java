package jog.core.text;

import java.util.HexFormat;

/** Escapes the characters that could control a terminal or hide text from the user. */
public final class ControlCharacters {
  private ControlCharacters() {}

  public static String escape(String text) {
    int asciiEnd = 0;
    while (asciiEnd < text.length()
        && text.charAt(asciiEnd) >= ' '
        && text.charAt(asciiEnd) < 127) {
      asciiEnd++;
    }
    if (asciiEnd == text.length()) {
      return text;
    }
    StringBuilder escaped = new StringBuilder().append(text, 0, asciiEnd);
    for (int i = asciiEnd; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (needsEscape(c)) {
        escaped.append(escapeSequence(c));
      } else {
        escaped.appendCodePoint(c);
      }
    }
    return escaped.toString();
  }

  public static boolean needsEscape(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      // The two joiners are part of ordinary words and emoji.
      case Character.FORMAT -> c != 0x200C && c != 0x200D;
      default -> false;
    };
  }

  private static String escapeSequence(int c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default ->
          c < 256 || RawBytes.isRaw(c)
              ? "\\x" + HexFormat.of().toHexDigits((byte) c)
              : "\\u{" + Integer.toHexString(c) + "}";
    };
  }
}
