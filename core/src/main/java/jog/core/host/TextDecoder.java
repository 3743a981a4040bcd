package jog.core.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import jog.core.text.RawBytes;

/** Decodes a text file as UTF-8 or UTF-16, with Windows-1252 for bytes that are not valid UTF-8. */
public final class TextDecoder {
  /**
   * A file's text.
   *
   * @param firstGuessedLine the first line with a byte that was read as Windows-1252; else 0
   */
  record Decoded(String text, int firstGuessedLine) {}

  private TextDecoder() {}

  /** The text, with no byte-order mark and with {@code \n} for every line end. */
  public static String decode(byte[] bytes) {
    return decodeAndCheck(bytes).text;
  }

  static Decoded decodeAndCheck(byte[] bytes) {
    Charset charset = unicodeCharset(bytes);
    String text = new String(bytes, charset);
    return charset.equals(UTF_8) && text.indexOf('\uFFFD') >= 0
        ? decodeMixed(bytes)
        : new Decoded(normalize(text), 0);
  }

  private static String normalize(String decoded) {
    String text = decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Charset unicodeCharset(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 255;
      int second = bytes[1] & 255;
      // Without a byte-order mark, UTF-16 is recognised by the zero byte in its first character.
      if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        return StandardCharsets.UTF_16LE;
      } else if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    return UTF_8;
  }

  /** Falls back byte by byte, so that one invalid byte does not garble the UTF-8 around it. */
  private static Decoded decodeMixed(byte[] bytes) {
    char[] chars = normalize(RawBytes.decode(bytes)).toCharArray();
    String windows1252 = new String(highBytes(), Charset.forName("windows-1252"));
    int line = 1;
    int firstGuessedLine = 0;
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] == '\n') {
        line++;
      } else if (RawBytes.isRaw(chars[i]) && (i == 0 || !Character.isHighSurrogate(chars[i - 1]))) {
        chars[i] = windows1252.charAt(chars[i] & 127);
        firstGuessedLine = firstGuessedLine == 0 ? line : firstGuessedLine;
      }
    }
    return new Decoded(new String(chars), firstGuessedLine);
  }

  private static byte[] highBytes() {
    byte[] bytes = new byte[128];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (128 + i);
    }
    return bytes;
  }
}
