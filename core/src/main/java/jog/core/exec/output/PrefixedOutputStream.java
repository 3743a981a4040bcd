package jog.core.exec.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import jog.core.text.AnsiParser;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;

/** Passes on whole lines, each behind a label. Bytes stay as they are. */
final class PrefixedOutputStream extends OutputStream {
  /** A longer line is broken, so that memory stays bounded. */
  private static final int MAX_LINE_BYTES = 1 << 20;

  private static final int BATCH_BYTES = 1 << 16;

  private static final byte[] RESET = "\033[0m".getBytes(UTF_8);

  private final Printer target;
  private final byte[] label;
  private byte[] buffer = new byte[256];
  private int length;

  /** Where the unfinished line starts in the buffer; equal to the length if there is none. */
  private int lineStart;

  /** The colour codes in force, which the next line has to repeat after its label. */
  private String colour = "";

  PrefixedOutputStream(Printer target, Line label) {
    this.target = target;
    this.label = target.render(label).getBytes(UTF_8);
  }

  @Override
  public void write(int one) throws IOException {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int count) throws IOException {
    int end = offset + count;
    boolean isDisplayed = target.isTerminal() || target.hasColour();
    for (int from = offset; from < end; ) {
      int to = from;
      while (to < end && bytes[to] != '\n' && (bytes[to] != '\r' || !isDisplayed)) {
        to++;
      }
      if (length == lineStart) {
        add(label, 0, label.length);
        if (!colour.isEmpty()) {
          add(colour.getBytes(ISO_8859_1), 0, colour.length());
        }
      }
      add(bytes, from, to - from);
      if (to < end && bytes[to] == '\r' && length - lineStart < MAX_LINE_BYTES) {
        // A progress line would write over its label.
        add(bytes, to, 1);
        add(label, 0, to + 1 < end && bytes[to + 1] == '\n' ? 0 : label.length);
      } else if (to < end || length - lineStart >= MAX_LINE_BYTES) {
        endLine();
      }
      if (lineStart >= BATCH_BYTES) {
        writeWholeLines();
      }
      from = to + 1;
    }
    writeWholeLines();
    if (target.isClosed()) {
      throw new IOException("The reader has gone");
    }
  }

  @Override
  public synchronized void close() {
    if (length > lineStart) {
      endLine();
    }
    writeWholeLines();
  }

  private void endLine() {
    if (target.hasColour()) {
      trackColour();
    }
    add(RESET, 0, colour.isEmpty() ? 0 : RESET.length);
    buffer[length++] = '\n';
    lineStart = length;
  }

  private void trackColour() {
    for (int at = lineStart + label.length; at < length; at++) {
      if (buffer[at] == 033) {
        Style style =
            AnsiParser.parse(new String(buffer, at, length - at, ISO_8859_1), Style.PLAIN).style();
        colour = style.isPlain() ? "" : style.escapeSequence();
        return;
      }
    }
  }

  private void add(byte[] bytes, int offset, int count) {
    if (length + count >= buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.max(2 * buffer.length, length + count + 1));
    }
    System.arraycopy(bytes, offset, buffer, length, count);
    length += count;
  }

  private void writeWholeLines() {
    if (lineStart > 0) {
      target.write(buffer, 0, lineStart);
      System.arraycopy(buffer, lineStart, buffer, 0, length - lineStart);
      length -= lineStart;
      lineStart = 0;
    }
  }
}
