package jog.core.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The rows of the main or the alternate screen. */
final class Grid {
  private final Row[] rows;

  /** Starts with these rows, and blank ones below them. */
  Grid(int columns, int height, List<Row> top) {
    rows = new Row[height];
    for (int i = 0; i < height; i++) {
      rows[i] = i < top.size() ? top.get(i) : new Row(columns);
    }
  }

  Row row(int index) {
    return rows[index];
  }

  /** Moves the rows from {@code top} to {@code bottom}, both included, up by one. */
  void scrollUp(int top, int bottom, long style) {
    Row recycled = rows[top];
    System.arraycopy(rows, top + 1, rows, top, bottom - top);
    rows[bottom] = recycled;
    recycled.clear(style);
  }

  void scrollDown(int top, int bottom, long style) {
    Row recycled = rows[bottom];
    System.arraycopy(rows, top, rows, top + 1, bottom - top);
    rows[top] = recycled;
    recycled.clear(style);
    rows[bottom].setWrapped(false);
  }

  void clear(int from, int to, long style) {
    for (int i = from; i < to; i++) {
      rows[i].clear(style);
    }
  }

  /** The number of rows up to the last that is not blank. */
  int usedHeight() {
    int height = rows.length;
    while (height > 0 && rows[height - 1].length() == 0) {
      height--;
    }
    return height;
  }

  /** Joins the used rows into lines. The first of them continues {@code start}. */
  List<LogicalLine> lines(LogicalLine.Builder start) {
    List<LogicalLine> lines = new ArrayList<>();
    for (Row row : Arrays.copyOf(rows, usedHeight())) {
      row.appendTo(start, row.length());
      if (!row.isWrapped()) {
        lines.add(start.build());
        start.clear();
      }
    }
    if (start.length() > 0) {
      lines.add(start.build());
    }
    return lines;
  }

  /** A copy that is cut or padded at the right and the bottom. */
  Grid cropped(int columns, int height) {
    return new Grid(columns, height, Arrays.stream(rows).map(row -> row.resized(columns)).toList());
  }
}
