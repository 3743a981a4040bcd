package jog.core.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The one step from a file's bytes to its text, whatever editor or shell saved it. */
public final class Decoding {
  private Decoding() {}

  /** The text, with no byte-order mark and with {@code \n} for every line end. */
  public static String text(byte[] bytes) {
    String text = characters(bytes);
    if (text.startsWith("\uFEFF")) {
      text = text.substring(1);
    }
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String characters(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 255;
      int second = bytes[1] & 255;
      // With no mark, UTF-16 shows by the zero half of its first character.
      if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      } else if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    String text = new String(bytes, UTF_8);
    boolean valid = text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes);
    return valid ? text : new String(bytes, Charset.forName("windows-1252"));
  }
}
