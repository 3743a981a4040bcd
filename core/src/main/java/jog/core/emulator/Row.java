package jog.core.emulator;

import java.util.Arrays;
import jog.core.text.PackedStyle;
import org.jspecify.annotations.Nullable;

/** One row of cells. Half of a wide character is never left without the other half. */
final class Row {
  /** In the second cell of a wide character. */
  static final int WIDE_TAIL = -1;

  private static final int MAX_MARKS_LENGTH = 16;

  private final int[] characters;
  private final long[] styles;

  /** Each cell's combining characters. Most rows have none. */
  private @Nullable String @Nullable [] marks;

  /** The cells from here on are blank, whatever {@link #characters} holds. */
  private int used;

  // These let a row of plain text be cleared and stored without a look at each cell.
  private boolean hasStyles;
  private boolean hasWide;

  /** Whether its text goes on in the next row. */
  private boolean wrapped;

  Row(int columns) {
    characters = new int[columns];
    styles = new long[columns];
  }

  int used() {
    return used;
  }

  boolean isWrapped() {
    return wrapped;
  }

  void setWrapped(boolean wrapped) {
    this.wrapped = wrapped;
  }

  void putAscii(int column, byte[] bytes, int from, int count, long style) {
    prepare(column, column + count, style);
    int[] cells = characters;
    for (int i = 0; i < count; i++) {
      cells[column + i] = bytes[from + i];
    }
  }

  void put(int column, int codePoint, int width, long style) {
    prepare(column, column + width, style);
    characters[column] = codePoint;
    if (width == 2) {
      characters[column + 1] = WIDE_TAIL;
      hasWide = true;
    }
  }

  /** Adds a combining character to the character that covers this column. */
  void addMark(int column, int codePoint) {
    extendTo(column + 1);
    int cell = characters[column] == WIDE_TAIL ? column - 1 : column;
    if (marks == null) {
      marks = new String[characters.length];
    }
    String earlier = marks[cell] == null ? "" : marks[cell];
    if (earlier.length() < MAX_MARKS_LENGTH) {
      marks[cell] = earlier + Character.toString(codePoint);
    }
  }

  void clear(long style) {
    if (hasStyles) {
      Arrays.fill(styles, PackedStyle.PLAIN);
    }
    marks = null;
    used = 0;
    hasStyles = false;
    hasWide = false;
    wrapped = false;
    if (style != PackedStyle.PLAIN) {
      blank(0, characters.length, style);
    }
  }

  void erase(int from, int to, long style) {
    if (from >= to) {
      return;
    }
    if (to < characters.length) {
      blank(from, to, style);
      return;
    }
    wrapped = false;
    if (style != PackedStyle.PLAIN) {
      blank(from, to, style);
    } else if (from < used) {
      blank(from, used, style);
      used = from;
    }
  }

  /** Pushes the cells from this column to the right. Those that pass the edge are lost. */
  void insert(int column, int count, long style) {
    int kept = Math.max(0, characters.length - column - count);
    move(column, characters.length - kept, kept);
    fill(column, characters.length - kept, style);
  }

  /** Pulls the cells after the deleted ones to the left. */
  void delete(int column, int count, long style) {
    int kept = Math.max(0, characters.length - column - count);
    move(characters.length - kept, column, kept);
    fill(column + kept, characters.length, style);
  }

  /** A copy that is cut or padded to another width. */
  Row resized(int columns) {
    Row copy = new Row(columns);
    splitWideAt(columns);
    copy.used = Math.min(used, columns);
    System.arraycopy(characters, 0, copy.characters, 0, copy.used);
    System.arraycopy(styles, 0, copy.styles, 0, copy.used);
    copy.marks = marks == null ? null : Arrays.copyOf(marks, columns);
    copy.hasStyles = hasStyles;
    copy.hasWide = hasWide;
    return copy;
  }

  /** The number of cells that belong to its line: blanks count only if the line goes on. */
  int length() {
    int length = used;
    while (!wrapped && length > 0 && isBlank(length - 1)) {
      length--;
    }
    return length;
  }

  LogicalLine toLine() {
    LogicalLine.Builder line = new LogicalLine.Builder();
    appendTo(line, length());
    return line.build();
  }

  void appendTo(LogicalLine.Builder line, int cells) {
    for (int from = 0, to; from < cells; from = to) {
      to = runEnd(from, cells);
      line.append(characters, from, to, styles[from]);
      if (marks != null && marks[from] != null) {
        line.appendMarks(marks[from]);
      }
    }
  }

  /** The end of the cells that can be stored in one step. */
  private int runEnd(int from, int limit) {
    if (marks != null) {
      return from + 1;
    } else if (!hasStyles) {
      return limit;
    }
    int end = from + 1;
    while (end < limit && styles[end] == styles[from]) {
      end++;
    }
    return end;
  }

  private boolean isBlank(int column) {
    return characters[column] == ' '
        && styles[column] == PackedStyle.PLAIN
        && (marks == null || marks[column] == null);
  }

  private void blank(int from, int to, long style) {
    prepare(from, to, style);
    Arrays.fill(characters, from, to, ' ');
  }

  /** Does all that overwriting a range takes, except for setting its characters. */
  private void prepare(int from, int to, long style) {
    if (hasWide) {
      splitWideAt(from);
      splitWideAt(to);
    }
    extendTo(from);
    used = Math.max(used, to);
    restyle(from, to, style);
  }

  /** Blanks a range that {@link #move} has left behind. */
  private void fill(int from, int to, long style) {
    restyle(from, to, style);
    Arrays.fill(characters, from, to, ' ');
  }

  private void restyle(int from, int to, long style) {
    hasStyles |= style != PackedStyle.PLAIN;
    if (hasStyles) {
      Arrays.fill(styles, from, to, style);
    }
    if (marks != null) {
      Arrays.fill(marks, from, to, null);
    }
  }

  private void move(int from, int to, int count) {
    extendTo(characters.length);
    splitWideAt(Math.min(from, to));
    splitWideAt(from);
    splitWideAt(from + count);
    System.arraycopy(characters, from, characters, to, count);
    System.arraycopy(styles, from, styles, to, count);
    if (marks != null) {
      System.arraycopy(marks, from, marks, to, count);
    }
  }

  private void extendTo(int column) {
    if (used < column) {
      Arrays.fill(characters, used, column, ' ');
      used = column;
    }
  }

  /** Blanks a wide character that lies across the left edge of this column. */
  private void splitWideAt(int column) {
    if (column < used && characters[column] == WIDE_TAIL) {
      fill(column - 1, column + 1, PackedStyle.backgroundOnly(styles[column]));
    }
  }
}
