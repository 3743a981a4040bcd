package jog.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * One output stream. A failed write, as to a closed pipe, is dropped silently and sets {@link
 * #isClosed}.
 */
public final class Printer {
  private static final int MAX_CAPTURED_BYTES = 64 << 20;

  private final OutputStream stream;
  private final boolean terminal;
  private final boolean colour;
  private volatile boolean closed;

  public Printer(OutputStream stream, boolean terminal, boolean colour) {
    this.stream = stream;
    this.terminal = terminal;
    this.colour = colour;
  }

  public boolean isTerminal() {
    return terminal;
  }

  public boolean hasColour() {
    return colour;
  }

  public boolean isClosed() {
    return closed;
  }

  public Printer withColour(boolean enabled) {
    return new Printer(stream, terminal, enabled);
  }

  public String render(Line line) {
    return colour ? line.coloured() : line.plain();
  }

  public void print(Line line) {
    write(render(line) + "\n");
  }

  public String render(List<Line> lines) {
    StringBuilder text = new StringBuilder();
    for (Line line : lines) {
      text.append(render(line)).append('\n');
    }
    return text.toString();
  }

  public void print(List<Line> lines) {
    write(render(lines));
  }

  /** Writes the text without escaping its control characters. */
  public void write(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    write(bytes, 0, bytes.length);
  }

  public synchronized void write(byte[] bytes, int offset, int length) {
    if (stream instanceof ByteArrayOutputStream buffer && buffer.size() > MAX_CAPTURED_BYTES) {
      closed = true;
      return;
    }
    try {
      stream.write(bytes, offset, length);
      stream.flush();
    } catch (IOException e) {
      closed = true;
    }
  }

  /** Whether the output goes to a buffer in memory, which a child process cannot inherit. */
  public boolean isCaptured() {
    return stream instanceof ByteArrayOutputStream;
  }
}
