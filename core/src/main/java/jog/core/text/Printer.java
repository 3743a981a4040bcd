package jog.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One output stream. A failed write, as to a closed pipe, is dropped silently and sets {@link
 * #isClosed}.
 */
public final class Printer {
  private static final int MAX_CAPTURED_BYTES = 64 << 20;

  /** A line that a writer has left unfinished, and the text that ends it for anyone else. */
  private record OpenLine(Object writer, Printer printer, String ending) {}

  /** The lock and the state that all printers to one destination share. */
  private static final class Cursor {
    @Nullable OpenLine openLine;
  }

  private final OutputStream stream;
  private final Cursor cursor;
  private final boolean terminal;
  private final boolean colour;
  private volatile boolean closed;

  public Printer(OutputStream stream, boolean terminal, boolean colour) {
    this(stream, new Cursor(), terminal, colour);
  }

  private Printer(OutputStream stream, Cursor cursor, boolean terminal, boolean colour) {
    this.stream = stream;
    this.cursor = cursor;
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
    return new Printer(stream, cursor, terminal, enabled);
  }

  /** The same, for a stream that leads to the same terminal or file as the other printer's. */
  public Printer sharingLinesWith(Printer other) {
    return new Printer(stream, other.cursor, terminal, colour);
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

  /** Ends a line that {@link #writeUnfinished} has left open, and then writes. */
  public void write(byte[] bytes, int offset, int length) {
    synchronized (cursor) {
      OpenLine open = cursor.openLine;
      if (open != null && length > 0) {
        cursor.openLine = null;
        open.printer().write(open.ending());
      }
      writeToStream(bytes, offset, length);
    }
  }

  /**
   * Writes the start of a line, and keeps that line for the writer to {@linkplain #continueLine
   * continue}. Any other write is preceded by the ending.
   */
  public void writeUnfinished(Object writer, byte[] bytes, String ending) {
    synchronized (cursor) {
      write(bytes, 0, bytes.length);
      cursor.openLine = new OpenLine(writer, this, ending);
    }
  }

  /**
   * Adds to the writer's unfinished line. Returns false, and writes nothing, if that has been
   * ended.
   *
   * @param ending null if these bytes finish the line
   */
  public boolean continueLine(Object writer, byte[] bytes, @Nullable String ending) {
    synchronized (cursor) {
      if (cursor.openLine == null || !cursor.openLine.writer().equals(writer)) {
        return false;
      }
      writeToStream(bytes, 0, bytes.length);
      cursor.openLine = ending == null ? null : new OpenLine(writer, this, ending);
      return true;
    }
  }

  private void writeToStream(byte[] bytes, int offset, int length) {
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
