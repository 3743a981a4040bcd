package jog.core.emulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.text.DisplayWidth;

/** Wraps the main screen's lines anew for another size. The cursor stays at its character. */
final class Reflow {
  private final Scrollback scrollback;
  private final Cursor cursor;
  private final int columns;
  private final List<Row> rows = new ArrayList<>();

  private Reflow(Scrollback scrollback, Cursor cursor, int columns) {
    this.scrollback = scrollback;
    this.cursor = cursor;
    this.columns = columns;
  }

  /** Moves the cursor, and moves lines to and from the scrollback so that the screen is full. */
  static Grid resize(Grid grid, Scrollback scrollback, Cursor cursor, int columns, int height) {
    Reflow reflow = new Reflow(scrollback, cursor, columns);
    reflow.rewrap(grid);
    reflow.fit(height);
    return new Grid(columns, height, reflow.rows);
  }

  private void rewrap(Grid grid) {
    int cursorRow = cursor.row;
    int height = Math.max(grid.usedHeight(), cursorRow + 1);
    LogicalLine.Builder line = scrollback.takeOpenLine();
    int cursorOffset = -1;
    for (int index = 0; index < height; index++) {
      Row row = grid.row(index);
      int cells = row.length();
      if (index == cursorRow) {
        cursorOffset = DisplayWidth.of(line.build().text()) + cursor.nextColumn();
        // The blank after a prompt is kept.
        cells = Math.max(cells, Math.min(row.used(), cursor.nextColumn()));
      }
      row.appendTo(line, cells);
      if (!row.isWrapped() || index == height - 1) {
        int firstRow = rows.size();
        rows.addAll(line.build().toRows(columns));
        line.clear();
        if (cursorOffset >= 0) {
          placeCursor(firstRow, cursorOffset);
          cursorOffset = -1;
        }
      }
    }
  }

  /** Places it a number of cells into the last line, which starts in this row. */
  private void placeCursor(int firstRow, int offset) {
    int row = firstRow;
    int column = offset;
    while (row < rows.size() - 1 && column >= rows.get(row).used()) {
      column -= rows.get(row++).used();
    }
    cursor.row = row;
    cursor.column = Math.min(column, columns - 1);
    cursor.wrapPending = column >= columns;
  }

  private void fit(int height) {
    while (rows.size() < height) {
      Optional<LogicalLine> line = scrollback.takeNewest();
      if (line.isEmpty()) {
        break;
      }
      List<Row> returned = line.get().toRows(columns);
      rows.addAll(0, returned);
      cursor.row += returned.size();
    }
    List<Row> excess = rows.subList(0, Math.max(0, rows.size() - height));
    excess.forEach(scrollback::add);
    cursor.row = Math.max(0, cursor.row - excess.size());
    excess.clear();
  }
}
