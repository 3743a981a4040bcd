package jog.core.emulator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * The newest of the lines that have left the top of the screen. They are kept unwrapped, so that a
 * resize loses nothing, and are numbered from the first that the program printed.
 */
final class Scrollback {
  private static final int MAX_LINES = 10_000;
  private static final int MAX_BYTES = 4 << 20;

  /** A longer line is broken, so that it can be dropped in parts. */
  private static final int MAX_LINE_LENGTH = 1 << 14;

  private final Deque<LogicalLine> lines = new ArrayDeque<>();

  /** The start of the line whose end is still on the screen. */
  private final LogicalLine.Builder open = new LogicalLine.Builder();

  private long first;
  private int bytes;

  /** How many of the newest lines left the screen since it was last cleared. */
  private int returnable;

  void add(Row row) {
    if (open.length() == 0 && !row.isWrapped()) {
      store(row.toLine());
      return;
    }
    row.appendTo(open, row.length());
    if (!row.isWrapped() || open.length() >= MAX_LINE_LENGTH) {
      closeLine();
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
      store(open.build());
      open.clear();
    }
  }

  void clear() {
    lines.clear();
    open.clear();
    first = 0;
    bytes = 0;
    returnable = 0;
  }

  /** The number of the oldest line. */
  long first() {
    return first;
  }

  /** A copy of the whole lines. */
  List<LogicalLine> lines() {
    return new ArrayList<>(lines);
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
    LogicalLine line = lines.removeLast();
    bytes -= line.bytes();
    return Optional.of(line);
  }

  private void store(LogicalLine line) {
    lines.addLast(line);
    bytes += line.bytes();
    while (lines.size() > MAX_LINES || bytes > MAX_BYTES) {
      bytes -= lines.removeFirst().bytes();
      first++;
    }
    returnable = Math.min(returnable + 1, lines.size());
  }
}
