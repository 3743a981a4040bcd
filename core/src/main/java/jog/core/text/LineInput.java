package jog.core.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Reads lines byte by byte, so that what follows them is left for the next program. */
public record LineInput(InputStream stream) {
  /** The next line without its terminator; empty at the end of the input. */
  public Optional<String> readLine() {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      int c = stream.read();
      if (c < 0) {
        return Optional.empty();
      }
      for (; c >= 0 && c != '\n'; c = stream.read()) {
        line.write(c);
      }
    } catch (IOException closed) {
      return Optional.empty();
    }
    String text = RawBytes.decode(line.toByteArray());
    return Optional.of(text.endsWith("\r") ? text.substring(0, text.length() - 1) : text);
  }
}
