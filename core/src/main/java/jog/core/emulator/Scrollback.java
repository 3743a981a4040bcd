package jog.core.emulator;

import java.util.Optional;

/**
 * The newest of the lines that have left the top of the screen. They are kept unwrapped, so that a
 * resize loses nothing, and are numbered from the first that the program printed.
 */
final class Scrollback {
  /** A longer line is broken, so that it can be dropped in parts. */
  private static final int MAX_LINE_LENGTH = 1 << 14;

  private final LineRing lines = new LineRing();

  /** The start of the line whose end is still on the screen. */
  private final LogicalLine.Builder open = new LogicalLine.Builder();

  /** How many of the newest lines left the screen since it was last cleared. */
  private int returnable;

  void add(Row row) {
    row.appendTo(open, row.length());
    if (!row.isWrapped() || open.length() >= MAX_LINE_LENGTH) {
      storeOpenLine();
    }
  }

  /** Says that the screen was cleared, so that no line that is here now goes back to it. */
  void seal() {
    closeLine();
    returnable = 0;
  }

  /** Says that the screen's first row no longer continues the newest line. */
  void closeLine() {
    if (open.length() > 0) {
      storeOpenLine();
    }
  }

  void clear() {
    lines.clear();
    open.clear();
    returnable = 0;
  }

  /** The number of the oldest line. */
  long first() {
    return lines.first();
  }

  /** The number of whole lines. */
  int size() {
    return lines.size();
  }

  /** Counts from the oldest line. */
  LogicalLine line(int index) {
    return lines.get(index);
  }

  /** A copy of the start of the line that goes on in the screen's first row. */
  LogicalLine.Builder openLine() {
    return open.copy();
  }

  LogicalLine.Builder takeOpenLine() {
    LogicalLine.Builder taken = open.copy();
    open.clear();
    return taken;
  }

  /** Gives the newest line back to a screen that has grown. */
  Optional<LogicalLine> takeNewest() {
    if (returnable == 0) {
      return Optional.empty();
    }
    returnable--;
    return Optional.of(lines.removeLast());
  }

  private void storeOpenLine() {
    open.addTo(lines);
    open.clear();
    returnable = Math.min(returnable + 1, lines.size());
  }
}
