package jog.core.report;

import java.util.ArrayList;
import java.util.List;
import jog.core.text.Line;
import jog.core.text.Style;

/** The rows of a dry run: a short dim tag such as {@code env}, then the text in one column. */
final class TaggedRows {
  private static final int TAG_WIDTH = 5;

  private TaggedRows() {}

  static Line row(String tag, Line text) {
    return text.withPrefix(Line.of(tag, Style.DIM).padded(TAG_WIDTH), Line.EMPTY.padded(TAG_WIDTH));
  }

  /** A row for each line of the text, with the tag on the first. */
  static List<Line> rows(String tag, String text, Style style) {
    List<Line> rows = new ArrayList<>();
    for (Line line : Line.split(text.strip(), style)) {
      rows.add(row(rows.isEmpty() ? tag : "", line));
    }
    return rows;
  }
}
