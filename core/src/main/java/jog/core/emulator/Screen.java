package jog.core.emulator;

import java.util.ArrayList;
import java.util.List;
import jog.core.text.PackedStyle;

/** The cells and the cursor, and what a program can do to them. Positions count from 0. */
final class Screen {
  private final Scrollback scrollback = new Scrollback();
  private int columns;
  private int rows;
  private Grid main;

  /** The one that is shown: {@link #main}, or the alternate screen. */
  private Grid grid;

  private Cursor cursor = new Cursor();
  private Cursor savedCursor = new Cursor();

  /** The cursor that the main screen had when the alternate one was entered. */
  private Cursor mainCursor = new Cursor();

  private boolean isAlternate;

  // The scroll region, with both ends included.
  private int top;
  private int bottom;

  private boolean autowrap = true;
  private boolean inserting;

  Screen(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    main = new Grid(columns, rows, List.of());
    grid = main;
    bottom = rows - 1;
  }

  int columns() {
    return columns;
  }

  int rows() {
    return rows;
  }

  Cursor cursor() {
    return cursor;
  }

  Row row(int index) {
    return grid.row(index);
  }

  boolean isAlternate() {
    return isAlternate;
  }

  boolean hasAutowrap() {
    return autowrap;
  }

  void setAutowrap(boolean autowrap) {
    this.autowrap = autowrap;
  }

  void setInserting(boolean inserting) {
    this.inserting = inserting;
  }

  void putAscii(byte[] bytes, int from, int to) {
    for (int position = from; position < to; ) {
      if (cursor.wrapPending && autowrap) {
        wrap();
      }
      int count = Math.min(to - position, columns - cursor.column);
      rowForWriting(count).putAscii(cursor.column, bytes, position, count, cursor.style);
      advance(count);
      position += count;
    }
  }

  /** Writes a character of width 1 or 2. */
  void put(int codePoint, int width) {
    if (cursor.nextColumn() + width > columns) {
      if (autowrap) {
        wrap();
      } else if (width == 2) {
        return;
      }
    }
    rowForWriting(width).put(cursor.column, codePoint, width, cursor.style);
    advance(width);
  }

  /** Adds a combining character to the one before the cursor. */
  void addMark(int codePoint) {
    if (cursor.nextColumn() > 0) {
      currentRow().addMark(cursor.nextColumn() - 1, codePoint);
    }
  }

  private Row rowForWriting(int cells) {
    Row row = currentRow();
    if (inserting) {
      row.insert(cursor.column, cells, PackedStyle.PLAIN);
    }
    return row;
  }

  private void advance(int cells) {
    cursor.wrapPending = cursor.column + cells >= columns;
    cursor.column = Math.min(cursor.column + cells, columns - 1);
  }

  private void wrap() {
    currentRow().setWrapped(true);
    cursor.column = 0;
    // As in tmux, or a coloured word at the edge would colour all of the next row.
    lineFeed(PackedStyle.PLAIN);
  }

  void lineFeed() {
    lineFeed(erasedStyle());
  }

  private void lineFeed(long newRowStyle) {
    cursor.wrapPending = false;
    if (cursor.row == bottom) {
      scrollRegionUp(newRowStyle);
    } else if (cursor.row < rows - 1) {
      cursor.row++;
    }
  }

  void reverseLineFeed() {
    if (cursor.row == top) {
      scrollDown(1);
    }
    moveVertically(-1);
  }

  void moveToColumn(int column) {
    cursor.column = Math.max(0, Math.min(column, columns - 1));
    cursor.wrapPending = false;
  }

  /** In origin mode the row counts from the top of the scroll region. */
  void moveToRow(int row) {
    cursor.row = cursor.originMode ? Math.min(top + row, bottom) : Math.min(row, rows - 1);
    cursor.wrapPending = false;
  }

  void moveTo(int column, int row) {
    moveToColumn(column);
    moveToRow(row);
  }

  /** Stops at an edge of the scroll region, unless the cursor is already beyond that. */
  void moveVertically(int delta) {
    int highest = cursor.row >= top ? top : 0;
    int lowest = cursor.row <= bottom ? bottom : rows - 1;
    cursor.row = Math.max(highest, Math.min(cursor.row + delta, lowest));
    cursor.wrapPending = false;
  }

  /** The inverse of {@link #moveToRow}. */
  int reportedRow() {
    return cursor.originMode ? Math.max(0, cursor.row - top) : cursor.row;
  }

  void saveCursor() {
    savedCursor = cursor.copy();
  }

  void restoreCursor() {
    cursor = savedCursor.copy();
    cursor.keepWithin(columns, rows);
  }

  void setScrollRegion(int first, int last) {
    if (first < Math.min(last, rows - 1)) {
      top = first;
      bottom = Math.min(last, rows - 1);
      moveTo(0, 0);
    }
  }

  void scrollUp(int count) {
    for (int i = Math.min(count, bottom - top + 1); i > 0; i--) {
      scrollRegionUp(erasedStyle());
    }
  }

  private void scrollRegionUp(long newRowStyle) {
    if (top == 0 && !isAlternate) {
      scrollback.add(grid.row(0));
    }
    grid.scrollUp(top, bottom, newRowStyle);
  }

  void scrollDown(int count) {
    shiftRows(top, count);
  }

  /** Inserts rows at the cursor, or deletes them if the count is negative. */
  void insertRows(int count) {
    if (cursor.row >= top && cursor.row <= bottom) {
      shiftRows(cursor.row, count);
      moveToColumn(0);
    }
  }

  /** Moves the scroll region's rows from this one on: down, or up if the count is negative. */
  private void shiftRows(int from, int count) {
    endLineAbove(from);
    for (int i = Math.min(Math.abs(count), bottom - from + 1); i > 0; i--) {
      if (count > 0) {
        grid.scrollDown(from, bottom, erasedStyle());
      } else {
        grid.scrollUp(from, bottom, erasedStyle());
      }
    }
  }

  private void endLineAbove(int row) {
    if (row > 0) {
      grid.row(row - 1).setWrapped(false);
    } else if (!isAlternate) {
      scrollback.closeLine();
    }
  }

  void insertCells(int count) {
    currentRow().insert(cursor.column, count, erasedStyle());
    cursor.wrapPending = false;
  }

  void deleteCells(int count) {
    currentRow().delete(cursor.column, count, erasedStyle());
    cursor.wrapPending = false;
  }

  /** Erases from the cursor on. As in tmux, a character just written at the edge stays. */
  void eraseCells(int count) {
    int from = cursor.nextColumn();
    currentRow().erase(from, Math.min(from + count, columns), erasedStyle());
  }

  void eraseToCursor() {
    currentRow().erase(0, cursor.column + 1, erasedStyle());
  }

  void eraseRow() {
    currentRow().clear(erasedStyle());
  }

  void eraseAbove() {
    endLineAbove(0);
    grid.clear(0, cursor.row, erasedStyle());
    eraseToCursor();
  }

  void eraseBelow() {
    if (cursor.nextColumn() == 0) {
      endLineAbove(cursor.row);
    }
    eraseCells(columns);
    grid.clear(cursor.row + 1, rows, erasedStyle());
  }

  /** What the main screen showed goes to the scrollback. */
  void eraseAll() {
    if (!isAlternate) {
      int height = grid.usedHeight();
      for (int i = 0; i < height; i++) {
        scrollback.add(grid.row(i));
      }
      scrollback.seal();
    }
    grid.clear(0, rows, erasedStyle());
  }

  void eraseScrollback() {
    scrollback.clear();
  }

  void enterAlternate() {
    if (!isAlternate) {
      isAlternate = true;
      mainCursor = cursor.copy();
      grid = new Grid(columns, rows, List.of());
    }
  }

  void leaveAlternate(boolean restoresCursor) {
    if (isAlternate) {
      isAlternate = false;
      grid = main;
      if (restoresCursor) {
        cursor = mainCursor;
      }
    }
  }

  /** Resets the modes and the style. The cells and the cursor's position stay. */
  void resetModes() {
    top = 0;
    bottom = rows - 1;
    autowrap = true;
    inserting = false;
    cursor.style = PackedStyle.PLAIN;
    cursor.originMode = false;
    cursor.characterSets = CharacterSets.ASCII;
    savedCursor = new Cursor();
  }

  /** Moves to the start of the first row below all text, unless the cursor is lower already. */
  void moveBelowText() {
    int height = grid.usedHeight();
    if (cursor.row < height) {
      cursor.row = height - 1;
      currentRow().setWrapped(false);
      lineFeed();
    }
    moveToColumn(0);
  }

  /** The alternate screen is only cut, since its program draws it again. */
  void resize(int newColumns, int newRows) {
    main = Reflow.resize(main, scrollback, isAlternate ? mainCursor : cursor, newColumns, newRows);
    grid = isAlternate ? grid.cropped(newColumns, newRows) : main;
    columns = newColumns;
    rows = newRows;
    top = 0;
    bottom = rows - 1;
    cursor.keepWithin(columns, rows);
  }

  Transcript transcript() {
    LogicalLine.Builder open = scrollback.openLine();
    int rowsAbove = open.length() == 0 ? 0 : open.build().rowStarts(columns).size();
    long firstOnScreen = scrollback.first() + scrollback.size();
    Transcript.Position screenTop = new Transcript.Position(firstOnScreen, rowsAbove);
    List<LogicalLine> lines = new ArrayList<>(main.lines(open));
    if (isAlternate) {
      screenTop = new Transcript.Position(firstOnScreen + lines.size(), 0);
      lines.addAll(grid.lines(new LogicalLine.Builder()));
    }
    return new Transcript(scrollback, lines, screenTop, columns);
  }

  private Row currentRow() {
    return grid.row(cursor.row);
  }

  private long erasedStyle() {
    return PackedStyle.backgroundOnly(cursor.style);
  }
}
