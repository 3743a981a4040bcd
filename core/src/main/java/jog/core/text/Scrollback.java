package jog.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.List;
import java.util.stream.LongStream;

/** The last lines of a program's output. They are numbered from the first that it ever printed. */
public final class Scrollback extends OutputStream {
  private static final int MOST_LINES = 10_000;
  private static final int MOST_CHARACTERS = 1 << 20;
  private static final int LONGEST = 8192;

  private record Kept(String text, Style start) {}

  private final Kept[] ring = new Kept[MOST_LINES];
  private final byte[] open = new byte[LONGEST];
  private int openLength;
  private boolean coloured;
  private Style style = Style.PLAIN;
  private long first;
  private long end;
  private int characters;

  @Override
  public void write(int one) {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      byte next = bytes[i];
      if (next == '\r' && openLength > LONGEST / 2) {
        // A progress line would fill up with states that nobody will see.
        byte[] last =
            AnsiParser.parse(openText(), style)
                .line()
                .truncated(LONGEST / 16)
                .plain()
                .getBytes(UTF_8);
        openLength = Math.min(last.length, LONGEST / 4);
        System.arraycopy(last, 0, open, 0, openLength);
      }
      if (next == '\n' || openLength == LONGEST) {
        keep();
      }
      if (next != '\n') {
        open[openLength++] = next;
        coloured |= next == 033;
      }
    }
  }

  /** The number of the oldest line that is kept. */
  public synchronized long first() {
    return first;
  }

  /** One more than the number of the newest line. */
  public synchronized long end() {
    return end + (openLength > 0 ? 1 : 0);
  }

  public Line line(long number) {
    Kept kept;
    synchronized (this) {
      kept =
          number == end
              ? new Kept(openText(), style)
              : number < first || number > end
                  ? new Kept("", style)
                  : ring[(int) (number % MOST_LINES)];
    }
    return AnsiParser.parse(kept.text, kept.start).line();
  }

  public List<Line> tail(int count) {
    return LongStream.range(Math.max(first(), end() - count), end()).mapToObj(this::line).toList();
  }

  private String openText() {
    return new String(open, 0, openLength, UTF_8);
  }

  private void keep() {
    Kept kept = new Kept(openText(), style);
    characters += kept.text.length();
    while (end - first >= MOST_LINES || characters > MOST_CHARACTERS) {
      int oldest = (int) (first++ % MOST_LINES);
      characters -= ring[oldest].text.length();
      ring[oldest] = new Kept("", style);
    }
    ring[(int) (end++ % MOST_LINES)] = kept;
    style = coloured ? AnsiParser.parse(kept.text, style).style() : style;
    coloured = false;
    openLength = 0;
  }
}
