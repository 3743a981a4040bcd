package jog.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * Carries bytes that are not UTF-8 inside a string, each as a lone surrogate from U+DC80 up, so
 * that an argument such as a Latin-1 file name reaches its command unchanged.
 */
public final class RawBytes {
  private RawBytes() {}

  public static boolean isRaw(int codePoint) {
    return codePoint >= 0xDC80 && codePoint <= 0xDCFF;
  }

  public static boolean containsRaw(String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (isRaw(c)) {
        return true;
      }
      i += Character.charCount(c);
    }
    return false;
  }

  public static String decode(byte[] bytes) {
    // Most text is valid, and this is far quicker than a decoder.
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (0xDC00 | (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  public static byte[] encode(String text) {
    if (!containsRaw(text)) {
      return text.getBytes(UTF_8);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int c : text.codePoints().toArray()) {
      if (isRaw(c)) {
        bytes.write(c);
      } else {
        bytes.writeBytes(Character.toString(c).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
