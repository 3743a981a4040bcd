package jog.tui.widget;

import java.util.ArrayList;
import java.util.List;
import jog.core.text.Line;
import jog.core.text.Style;

/** Builds the lines that pages have in common: headers, rules, footers and scrolled text. */
public final class Layout {
  /** Stands before a text field. */
  public static final Line PROMPT = Line.of(" > ", Style.HIGHLIGHT);

  /** Below this width, the footer's hints are closer together. */
  private static final int MIN_COLUMNS_FOR_WIDE_GAPS = 60;

  private Layout() {}

  public static Line pointer(boolean selected) {
    return Line.of(selected ? " ▸ " : "   ", Style.HIGHLIGHT);
  }

  /** The pointer of a marked row. The mark takes one column. */
  public static Line pointer(boolean selected, String mark) {
    return Line.of(selected ? "▸" : " ", Style.HIGHLIGHT)
        .add(mark + " ", Style.WARNING.with(Style.BOLD_BIT));
  }

  /**
   * A text field after its prompt, with the cursor's column on the screen.
   *
   * @param placeholder shown while the field is empty
   * @param note shown at the right edge
   */
  public static TextField.View field(TextField field, String placeholder, String note, int width) {
    TextField.View view = field.view(width - 6 - note.length());
    Line line =
        PROMPT
            .add(field.text().isEmpty() ? Line.of(placeholder, Style.DIM) : view.line())
            .withRightAligned(Line.of(note, Style.DIM), width - 1);
    return new TextField.View(line, PROMPT.width() + view.cursor());
  }

  public static Line button(String label, boolean selected) {
    return pointer(selected).add(label, selected ? Style.HIGHLIGHT : Style.PLAIN);
  }

  public static Line indent(Line line) {
    return Line.of(" ").add(line);
  }

  /** A horizontal line across the screen. */
  public static Line rule(int width) {
    return rule(width, 0, "");
  }

  /** A horizontal line with a junction character in one column, if the line covers that column. */
  public static Line rule(int width, int column, String junction) {
    String line = "─".repeat(Math.max(0, width - 2));
    if (column > 0 && column <= line.length()) {
      line = line.substring(0, column - 1) + junction + line.substring(column);
    }
    return Line.of(" " + line, Style.DIM);
  }

  /** The key hints on one line. Those that do not fit are left out. */
  public static Line footer(int width, List<KeyHint> hints) {
    String gap = width < MIN_COLUMNS_FOR_WIDE_GAPS ? "  " : "   ";
    Line line = Line.EMPTY;
    for (KeyHint hint : hints) {
      Line longer =
          line.add(line.spans().isEmpty() ? " " : gap)
              .add(hint.keys(), Style.BOLD)
              .add(" " + hint.action(), Style.DIM);
      if (longer.width() <= width) {
        line = longer;
      }
    }
    return line;
  }

  /**
   * The dry-run badge, a breadcrumb and a right-aligned note. A breadcrumb that is too long loses
   * its first parts.
   */
  public static Line header(List<String> path, boolean dryRun, String note, int width) {
    Line badge =
        dryRun
            ? Line.of(" DRY RUN ", Style.WARNING.with(Style.REVERSE_BIT | Style.BOLD_BIT)).add(" ")
            : Line.EMPTY;
    Line line = Line.EMPTY;
    for (int first = 0; first < path.size(); first++) {
      line = indent(badge).add(breadcrumb(path, first));
      if (line.width() < width) {
        break;
      }
    }
    return line.withRightAligned(Line.of(note, Style.DIM), width - 1);
  }

  private static Line breadcrumb(List<String> path, int first) {
    Line line = Line.of(first > 0 ? "… › " : "", Style.DIM);
    for (String part : path.subList(first, path.size() - 1)) {
      line = line.add(part).add(" › ", Style.DIM);
    }
    return line.add(path.get(path.size() - 1), Style.HIGHLIGHT);
  }

  /** As {@link #window}, with each line indented. */
  public static List<Line> indentedWindow(List<Line> lines, int offset, int height) {
    return window(lines, offset, height).stream().map(Layout::indent).toList();
  }

  /** Wraps the lines, indents their continuations, and returns at most {@code maxLines}. */
  public static List<Line> wrap(List<Line> lines, int width, int indent, int maxLines) {
    List<Line> wrapped = new ArrayList<>();
    for (int i = 0; i < lines.size() && wrapped.size() < maxLines; i++) {
      wrapped.addAll(lines.get(i).wrapped(width, indent));
    }
    return wrapped.subList(0, Math.min(wrapped.size(), Math.max(0, maxLines)));
  }

  /** Exactly {@code height} lines from an offset on. If more follow, the last one says how many. */
  public static List<Line> window(List<Line> lines, int offset, int height) {
    List<Line> visible = new ArrayList<>();
    for (int i = offset; i < offset + height; i++) {
      visible.add(i < lines.size() ? lines.get(i) : Line.EMPTY);
    }
    int remaining = lines.size() - (offset + height - 1);
    if (height > 1 && remaining > 1) {
      visible.set(height - 1, Line.of("… " + remaining + " more lines", Style.DIM));
    }
    return visible;
  }
}
