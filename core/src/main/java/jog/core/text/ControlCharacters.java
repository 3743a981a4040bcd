package jog.core.text;

import java.util.HexFormat;

/** Spells out the characters that would steer a terminal or hide text from its reader. */
public final class ControlCharacters {
  private ControlCharacters() {}

  public static String escape(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) >= ' ' && text.charAt(first) < 127) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder shown = new StringBuilder().append(text, 0, first);
    for (int i = first; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (needsEscape(c)) {
        shown.append(spelled(c));
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown.toString();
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

  private static String spelled(int c) {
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
