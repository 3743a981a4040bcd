package jog.tui.widget;

import java.util.ArrayList;
import java.util.List;
import jog.core.text.Line;
import jog.core.text.Style;

/** The parts that screens share. */
public final class Layout {
  private Layout() {}

  /** The selection after a move: single steps wrap around, longer ones stop at the ends. */
  public static int moved(int selected, int by, int count) {
    return count == 0
        ? 0
        : Math.abs(by) == 1
            ? Math.floorMod(selected + by, count)
            : Math.max(0, Math.min(count - 1, selected + by));
  }

  /** The first row to show of a list, which keeps the selection in the middle. */
  public static int firstShown(int selected, int count, int height) {
    return Math.max(0, Math.min(selected - height / 2, count - height));
  }

  public static Line pointer(boolean selected) {
    return Line.of(selected ? " ▸ " : "   ", Style.HIGHLIGHT);
  }

  public static Line indented(Line line) {
    return Line.of(" ").add(line);
  }

  /** A line across the screen, with a joint in one column, if that is above zero. */
  public static Line rule(int width, int column, String joint) {
    String line = "─".repeat(Math.max(0, width - 2));
    return Line.of(
        " "
            + (column > 0 && column <= line.length()
                ? line.substring(0, column - 1) + joint + line.substring(column)
                : line),
        Style.DIM);
  }

  /** Keys and what they do, each written as "key action"; those that do not fit are left out. */
  public static Line hints(int width, List<String> hints) {
    Line line = Line.EMPTY;
    for (String hint : hints) {
      int space = hint.indexOf(' ');
      Line longer =
          line.add(line.spans().isEmpty() ? " " : width < 60 ? "  " : "   ")
              .add(hint.substring(0, space), Style.BOLD)
              .add(hint.substring(space), Style.DIM);
      line = longer.width() <= width ? longer : line;
    }
    return line;
  }

  /** Where the user is, with the dry-run badge and a note at the right. */
  public static Line header(List<String> path, boolean dryRun, String note, int width) {
    Line badge =
        dryRun
            ? Line.of(" DRY RUN ", Style.WARNING.with(Style.REVERSE_BIT | Style.BOLD_BIT)).add(" ")
            : Line.EMPTY;
    Line line = Line.EMPTY;
    for (int first = 0; first < path.size() && (first == 0 || line.width() >= width); first++) {
      line = indented(badge).add(first > 0 ? "… › " : "", Style.DIM);
      for (int i = first; i < path.size() - 1; i++) {
        line = line.add(path.get(i)).add(" › ", Style.DIM);
      }
      line = line.add(path.get(path.size() - 1), Style.HIGHLIGHT);
    }
    return line.withRightAligned(Line.of(note, Style.DIM), width - 1);
  }

  /** Wrapped lines, up to a number of them. */
  public static List<Line> wrapped(List<Line> lines, int width, int indent, int most) {
    List<Line> wrapped = new ArrayList<>();
    for (int i = 0; i < lines.size() && wrapped.size() < most; i++) {
      wrapped.addAll(lines.get(i).wrapped(width, indent));
    }
    return wrapped.subList(0, Math.min(wrapped.size(), Math.max(0, most)));
  }

  /** Exactly this many lines from an offset on. The last says how many are left out. */
  public static List<Line> window(List<Line> lines, int offset, int height) {
    List<Line> shown = new ArrayList<>();
    for (int i = offset; i < offset + height; i++) {
      boolean more = i == offset + height - 1 && i < lines.size() - 1 && height > 1;
      shown.add(
          more
              ? Line.of("… " + (lines.size() - i) + " more lines", Style.DIM)
              : i < lines.size() ? lines.get(i) : Line.EMPTY);
    }
    return shown;
  }

  public static Line button(String label, boolean selected) {
    return pointer(selected).add(label, selected ? Style.HIGHLIGHT : Style.PLAIN);
  }
}
