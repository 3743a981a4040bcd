package jog.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.List;
import java.util.stream.LongStream;

/** The last lines of a program's output. They are numbered from the first that it ever printed. */
public final class Scrollback extends OutputStream {
  private static final int MAX_LINES = 10_000;
  private static final int MAX_CHARACTERS = 1 << 20;
  private static final int MAX_LINE_BYTES = 8192;

  /** Lines are parsed only when they are shown, which most never are. */
  private record RawLine(String text, Style initialStyle) {}

  private final RawLine[] ring = new RawLine[MAX_LINES];

  /** The line that has not ended yet. */
  private final byte[] pending = new byte[MAX_LINE_BYTES];

  private int pendingLength;
  private boolean pendingHasEscapes;
  private Style style = Style.PLAIN;
  private long first;
  private long end;
  private int storedCharacters;

  @Override
  public void write(int octet) {
    write(new byte[] {(byte) octet}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      byte next = bytes[i];
      if (next == '\r' && pendingLength > MAX_LINE_BYTES / 2) {
        dropOverwrittenText();
      }
      if (next == '\n' || pendingLength == MAX_LINE_BYTES) {
        endLine();
      }
      if (next != '\n') {
        pending[pendingLength++] = next;
        pendingHasEscapes |= next == '\033';
      }
    }
  }

  /** The number of the oldest line that is still stored. */
  public synchronized long first() {
    return first;
  }

  /** One more than the number of the newest line. */
  public synchronized long end() {
    return end + (pendingLength > 0 ? 1 : 0);
  }

  /** The line with this number; an empty one if it is not stored. */
  public Line line(long number) {
    RawLine raw = rawLine(number);
    return AnsiParser.parse(raw.text, raw.initialStyle).line();
  }

  private synchronized RawLine rawLine(long number) {
    if (number < first || number > end) {
      return new RawLine("", style);
    }
    return number == end ? new RawLine(pendingText(), style) : ring[(int) (number % MAX_LINES)];
  }

  public List<Line> tail(int count) {
    return LongStream.range(Math.max(first(), end() - count), end()).mapToObj(this::line).toList();
  }

  private String pendingText() {
    return new String(pending, 0, pendingLength, UTF_8);
  }

  /** Stops a progress bar that redraws itself from filling the line with its earlier states. */
  private void dropOverwrittenText() {
    Line visible = AnsiParser.parse(pendingText(), style).line();
    byte[] bytes = visible.truncated(MAX_LINE_BYTES / 16).plain().getBytes(UTF_8);
    pendingLength = Math.min(bytes.length, MAX_LINE_BYTES / 4);
    System.arraycopy(bytes, 0, pending, 0, pendingLength);
  }

  private void endLine() {
    RawLine line = new RawLine(pendingText(), style);
    storedCharacters += line.text.length();
    while (end - first >= MAX_LINES || storedCharacters > MAX_CHARACTERS) {
      int oldest = (int) (first++ % MAX_LINES);
      storedCharacters -= ring[oldest].text.length();
      ring[oldest] = new RawLine("", style);
    }
    ring[(int) (end++ % MAX_LINES)] = line;
    if (pendingHasEscapes) {
      style = AnsiParser.parse(line.text, style).style();
    }
    pendingHasEscapes = false;
    pendingLength = 0;
  }
}
