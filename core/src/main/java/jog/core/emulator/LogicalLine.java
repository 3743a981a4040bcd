package jog.core.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jog.core.text.DisplayWidth;
import jog.core.text.Line;
import jog.core.text.PackedStyle;

/** A line as the program printed it, however many rows it took. */
public final class LogicalLine {
  private final String text;

  /** For each change of style, its index in the text and the new style. */
  private final long[] changes;

  LogicalLine(String text, long[] changes) {
    this.text = text;
    this.changes = changes;
  }

  static LogicalLine plain(String text) {
    return new LogicalLine(text, new long[0]);
  }

  public String text() {
    return text;
  }

  public Line styled() {
    List<Line.Span> spans = new ArrayList<>();
    forEachRun(
        (from, to, style) ->
            spans.add(new Line.Span(text.substring(from, to), PackedStyle.unpack(style))));
    return new Line(spans);
  }

  /** The index in the text at which each row starts, on a screen of this width. */
  public List<Integer> rowStarts(int columns) {
    List<Integer> starts = new ArrayList<>(List.of(0));
    int column = 0;
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      int width = DisplayWidth.of(codePoint);
      if (column + width > columns) {
        starts.add(i);
        column = 0;
      }
      column += width;
      i += Character.charCount(codePoint);
    }
    return starts;
  }

  /** Lays it out as cells again. */
  List<Row> toRows(int columns) {
    List<Row> rows = new ArrayList<>(List.of(new Row(columns)));
    forEachRun(
        (from, to, style) ->
            text.substring(from, to).codePoints().forEach(c -> append(rows, columns, c, style)));
    return rows;
  }

  private static void append(List<Row> rows, int columns, int codePoint, long style) {
    Row row = rows.get(rows.size() - 1);
    int width = DisplayWidth.of(codePoint);
    if (width == 0) {
      row.addMark(row.used() - 1, codePoint);
      return;
    }
    if (row.used() + width > columns) {
      row.setWrapped(true);
      row = new Row(columns);
      rows.add(row);
    }
    row.put(row.used(), codePoint, width, style);
  }

  private interface RunConsumer {
    void accept(int from, int to, long style);
  }

  private void forEachRun(RunConsumer consumer) {
    int from = 0;
    long style = PackedStyle.PLAIN;
    for (int i = 0; i < changes.length; i += 2) {
      if (changes[i] > from) {
        consumer.accept(from, (int) changes[i], style);
      }
      from = (int) changes[i];
      style = changes[i + 1];
    }
    if (from < text.length()) {
      consumer.accept(from, text.length(), style);
    }
  }

  /** Collects the cells of a line's rows. */
  static final class Builder {
    private char[] text = new char[128];
    private int length;
    private long[] changes = new long[8];
    private int changesLength;
    private long style = PackedStyle.PLAIN;

    int length() {
      return length;
    }

    /** Takes cells of one style, and leaves out the second halves of wide characters. */
    void append(int[] cells, int from, int to, long cellStyle) {
      if (cellStyle != style) {
        changeStyle(cellStyle);
      }
      char[] chars = reserve(2 * (to - from));
      int end = length;
      for (int i = from; i < to; i++) {
        int cell = cells[i];
        if (Character.isBmpCodePoint(cell)) {
          chars[end++] = (char) cell;
        } else if (cell != Row.WIDE_TAIL) {
          end += Character.toChars(cell, chars, end);
        }
      }
      length = end;
    }

    void appendMarks(String marks) {
      marks.getChars(0, marks.length(), reserve(marks.length()), length);
      length += marks.length();
    }

    private char[] reserve(int more) {
      if (length + more > text.length) {
        text = Arrays.copyOf(text, 2 * (length + more));
      }
      return text;
    }

    private void changeStyle(long next) {
      if (changesLength == changes.length) {
        changes = Arrays.copyOf(changes, changesLength * 2);
      }
      changes[changesLength++] = length;
      changes[changesLength++] = next;
      style = next;
    }

    LogicalLine build() {
      return new LogicalLine(new String(text, 0, length), Arrays.copyOf(changes, changesLength));
    }

    void addTo(LineRing ring) {
      ring.add(text, length, changes, changesLength);
    }

    Builder copy() {
      Builder copy = new Builder();
      copy.text = text.clone();
      copy.length = length;
      copy.changes = changes.clone();
      copy.changesLength = changesLength;
      copy.style = style;
      return copy;
    }

    void clear() {
      length = 0;
      changesLength = 0;
      style = PackedStyle.PLAIN;
    }
  }
}
