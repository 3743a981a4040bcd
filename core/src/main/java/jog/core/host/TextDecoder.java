package jog.core.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import jog.core.text.RawBytes;

/** The one step from a file's bytes to its text, whatever editor or shell saved it. */
public final class TextDecoder {
  private TextDecoder() {}

  /** The text, with no byte-order mark and with {@code \n} for every line end. */
  public static String decode(byte[] bytes) {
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
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    // Byte by byte, so that one stray byte does not garble the UTF-8 around it.
    char[] mixed = RawBytes.decode(bytes).toCharArray();
    String legacy = new String(highBytes(), Charset.forName("windows-1252"));
    for (int i = 0; i < mixed.length; i++) {
      if (RawBytes.isRaw(mixed[i]) && (i == 0 || !Character.isHighSurrogate(mixed[i - 1]))) {
        mixed[i] = legacy.charAt(mixed[i] & 127);
      }
    }
    return new String(mixed);
  }

  private static byte[] highBytes() {
    byte[] bytes = new byte[128];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (128 + i);
    }
    return bytes;
  }
}
