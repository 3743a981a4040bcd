package jog.core.emulator;

import java.util.List;

/**
 * A copy of all that an emulator holds, as numbered lines: the scrollback, the main screen, and the
 * alternate screen if that is shown. The blank rows at the bottom of a screen are left out.
 *
 * @param first the number of the first line. A line keeps its number when older ones are dropped
 * @param screenTop where the screen that is shown begins
 * @param columns the width at which the lines wrap
 */
public record Transcript(long first, List<LogicalLine> lines, Position screenTop, int columns) {
  /** One of the rows that a line wraps to. */
  public record Position(long line, int row) {
    public boolean isBefore(Position other) {
      return line < other.line || (line == other.line && row < other.row);
    }
  }

  /** One more than the number of the last line. */
  public long end() {
    return first + lines.size();
  }

  /** The line with this number; an empty one if there is none. */
  public LogicalLine line(long number) {
    return number >= first && number < end()
        ? lines.get((int) (number - first))
        : LogicalLine.plain("");
  }

  /** The position this many rows further down, or up. It is never before the first line. */
  public Position move(Position from, int rows) {
    long line = Math.max(from.line(), first);
    // A line has fewer rows once the screen has become wider.
    long row = (long) rows + (line == from.line() ? Math.min(from.row(), height(line) - 1) : 0);
    while (row < 0 && line > first) {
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
