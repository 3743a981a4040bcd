package jog.core.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jog.core.text.DisplayWidth;
import jog.core.text.Line;
import org.jspecify.annotations.Nullable;

/** A line as the program printed it, however many rows it took. It is immutable and compact. */
public final class LogicalLine {
  /** For the object, its string and their arrays. */
  private static final int OVERHEAD_BYTES = 80;

  private final String text;

  /** For each change of style, its index in the text and the new style. Null for plain text. */
  private final long @Nullable [] changes;

  private LogicalLine(String text, long @Nullable [] changes) {
    this.text = text;
    this.changes = changes;
  }

  static LogicalLine plain(String text) {
    return new LogicalLine(text, null);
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

  /** No less than the memory that it takes. */
  int bytes() {
    return OVERHEAD_BYTES
        + text.length() * Character.BYTES
        + (changes == null ? 0 : changes.length * Long.BYTES);
  }

  private interface RunConsumer {
    void accept(int from, int to, long style);
  }

  private void forEachRun(RunConsumer consumer) {
    int from = 0;
    long style = PackedStyle.PLAIN;
    for (int i = 0; changes != null && i < changes.length; i += 2) {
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

    void append(int codePoint, long cellStyle) {
      if (cellStyle != style) {
        changeStyle(cellStyle);
      }
      if (length + 2 > text.length) {
        text = Arrays.copyOf(text, text.length * 2);
      }
      if (codePoint <= Character.MAX_VALUE) {
        text[length++] = (char) codePoint;
      } else {
        length += Character.toChars(codePoint, text, length);
      }
    }

    void appendMarks(String marks) {
      for (int i = 0; i < marks.length(); i++) {
        append(marks.charAt(i), style);
      }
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
      return new LogicalLine(
          new String(text, 0, length),
          changesLength == 0 ? null : Arrays.copyOf(changes, changesLength));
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
