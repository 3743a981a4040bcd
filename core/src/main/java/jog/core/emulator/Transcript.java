package jog.core.emulator;

import java.util.List;
import java.util.stream.LongStream;
import jog.core.text.Line;

/**
 * All that an emulator holds, as numbered lines: the scrollback, the main screen, and the alternate
 * screen if that is shown. The blank rows at the bottom of a screen are left out. It is no copy, so
 * it must not be used after the emulator has changed.
 */
public final class Transcript {
  /** One of the rows that a line wraps to. */
  public record Position(long line, int row) {
    public boolean isBefore(Position other) {
      return line < other.line || (line == other.line && row < other.row);
    }
  }

  private final Scrollback scrollback;
  private final List<LogicalLine> screenLines;
  private final Position screenTop;
  private final int columns;

  Transcript(
      Scrollback scrollback, List<LogicalLine> screenLines, Position screenTop, int columns) {
    this.scrollback = scrollback;
    this.screenLines = screenLines;
    this.screenTop = screenTop;
    this.columns = columns;
  }

  /** The number of the first line. A line keeps its number when older ones are dropped. */
  public long first() {
    return scrollback.first();
  }

  /** One more than the number of the last line. */
  public long end() {
    return first() + size();
  }

  public int size() {
    return scrollback.size() + screenLines.size();
  }

  /** Where the screen that is shown begins. */
  public Position screenTop() {
    return screenTop;
  }

  /** The width at which the lines wrap. */
  public int columns() {
    return columns;
  }

  /** The line with this number; an empty one if there is none. */
  public LogicalLine line(long number) {
    if (number < first() || number >= end()) {
      return LogicalLine.plain("");
    }
    int index = (int) (number - first());
    return index < scrollback.size()
        ? scrollback.line(index)
        : screenLines.get(index - scrollback.size());
  }

  /** At most this many lines from the end. */
  public List<Line> tail(int count) {
    return LongStream.range(Math.max(first(), end() - count), end())
        .mapToObj(number -> line(number).styled())
        .toList();
  }

  /** The position this many rows further down, or up. It is never before the first line. */
  public Position move(Position from, int rows) {
    long line = Math.max(from.line(), first());
    // A line has fewer rows once the screen has become wider.
    long row = (long) rows + (line == from.line() ? Math.min(from.row(), height(line) - 1) : 0);
    while (row < 0 && line > first()) {
      row += height(--line);
    }
    while (row >= height(line)) {
      row -= height(line++);
    }
    return new Position(line, (int) Math.max(0, row));
  }

  private int height(long number) {
    return line(number).rowStarts(columns).size();
  }
}
