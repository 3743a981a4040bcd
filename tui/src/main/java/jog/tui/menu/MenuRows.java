package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.text.DisplayWidth;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.widget.FuzzyFilter;
import jog.tui.widget.Layout;
import jog.tui.widget.ListPosition;

/** Renders the visible rows of the open submenu, each with its pointer, name and summary. */
final class MenuRows {
  /**
   * How many rows above and below the selected one count towards the width of the name column, so
   * that it seldom changes while scrolling.
   */
  private static final int MEASURED_MARGIN = 100;

  /** Later marks are shown as a plus sign, since there is room for one digit. */
  private static final int MAX_NUMBERED_MARKS = 9;

  /** A name that matches as a whole must still look selected. */
  private static final Style SELECTED_MATCH = Style.HIGHLIGHT.with(Style.UNDERLINE_BIT);

  /** With fewer columns, the gap included, a summary would be only an ellipsis. */
  private static final int MIN_DETAIL_WIDTH = 4;

  private static final String SUBMENU_SUFFIX = " ›";

  private final Menu menu;
  private final MenuLevel level;
  private final FuzzyFilter filter;
  private final int width;

  MenuRows(Menu menu, int width) {
    this.menu = menu;
    this.level = menu.level();
    this.filter = new FuzzyFilter(level.query().text());
    this.width = width;
  }

  /** A line of the list: a row, or the heading above it. */
  private record Slot(int index, Optional<String> heading) {}

  /** Returns at most {@code height} lines around the selected row. */
  List<Line> render(int height) {
    if (level.rows().isEmpty()) {
      return List.of(
          Line.of(
              filter.isEmpty() ? "   There are no tasks here." : "   Nothing matches.", Style.DIM));
    }
    int nameWidth =
        nameWidth(
            Math.max(0, level.selected() - MEASURED_MARGIN),
            Math.min(level.rows().size(), level.selected() + MEASURED_MARGIN));
    List<Line> lines = new ArrayList<>();
    for (Slot slot : visibleSlots(height)) {
      lines.add(
          slot.heading().isPresent()
              ? Line.of(" " + slot.heading().get(), Style.BOLD)
              : row(level.rows().get(slot.index()), slot.index() == level.selected(), nameWidth));
    }
    return lines;
  }

  /** The row on a line of the list; empty for a heading, or below the last row. */
  Optional<ListPosition> positionAt(int line, int height) {
    List<Slot> slots = visibleSlots(height);
    return line < slots.size() && slots.get(line).heading().isEmpty()
        ? Optional.of(ListPosition.clicked(slots.get(line).index(), line))
        : Optional.empty();
  }

  private List<Slot> visibleSlots(int height) {
    List<Slot> slots = new ArrayList<>();
    int selectedSlot = 0;
    int end = Math.min(level.rows().size(), level.selected() + height);
    for (int i = Math.max(0, level.selected() - height); i < end; i++) {
      Optional<String> heading = heading(i);
      if (heading.isPresent() && height > 1) {
        slots.add(new Slot(i, heading));
      }
      if (i == level.selected()) {
        selectedSlot = slots.size();
      }
      slots.add(new Slot(i, Optional.empty()));
    }
    int top =
        new ListPosition(selectedSlot, level.position().line()).firstVisible(slots.size(), height);
    return slots.subList(top, Math.min(slots.size(), top + height));
  }

  /** The number of lines that all rows and headings take, or the limit if that is less. */
  int height(int limit) {
    int height = 0;
    for (int i = 0; i < level.rows().size() && height < limit; i++) {
      height += heading(i).isPresent() ? 2 : 1;
    }
    return Math.min(height, limit);
  }

  /** A filter orders rows by their match, so it shows no headings. */
  private Optional<String> heading(int index) {
    return filter.isEmpty() ? heading(level.node(), level.rows(), index) : Optional.empty();
  }

  /** The heading above one of a submenu's rows. */
  static Optional<String> heading(MenuNode submenu, List<MenuNode> rows, int index) {
    MenuNode above = index == 0 ? submenu : rows.get(index - 1);
    String section = rows.get(index).section();
    if (section.isEmpty()) {
      return above.isRecent() && index > 0 ? Optional.of("All") : Optional.empty();
    }
    return section.equals(above.section()) ? Optional.empty() : Optional.of(section);
  }

  private int nameWidth(int from, int to) {
    int widest = 0;
    for (MenuNode node : level.rows().subList(from, to)) {
      int suffixWidth = node.isSubmenu() ? SUBMENU_SUFFIX.length() : 0;
      widest = Math.max(widest, Line.of(name(node)).width() + suffixWidth);
    }
    return Math.min(widest, width / 2);
  }

  private Line row(MenuNode node, boolean selected, int nameWidth) {
    Style nameStyle = selected ? Style.HIGHLIGHT : Style.PLAIN;
    Line summary = node.summary(menu.model().showsCommands());
    if (menu.model().isSkipped(node)) {
      nameStyle = Style.DIM;
      summary = Line.of("(skipped) " + summary.plain(), Style.DIM);
    }
    // A shadowed task is shown here outside its file's submenu, so the row names that file.
    if (!filter.isEmpty() || node.isRecent()) {
      summary =
          Line.of(node.shadowedIn().map(file -> "(" + file + ") ").orElse(""), Style.DIM)
              .add(summary);
    }
    Line name =
        filter
            .highlightName(Line.of(name(node), nameStyle), selected ? SELECTED_MATCH : Style.MATCH)
            .add(node.isSubmenu() ? SUBMENU_SUFFIX : "", Style.ACCENT);
    Line start = pointer(node, selected).add(withEndVisible(name).padded(nameWidth));
    return start.width() + MIN_DETAIL_WIDTH > width
        ? start
        : start.add("  ").add(filter.highlightDetail(detail(node, summary).truncated(width)));
  }

  /** Long names mostly differ at their end, so one that is wider than the list loses its start. */
  private Line withEndVisible(Line name) {
    int excess = name.width() - (width - Layout.pointer(false).width());
    if (excess <= 0) {
      return name;
    }
    String text = name.plain();
    // One column more for the ellipsis, and one in case a wide character is in the way.
    return Line.of("…", Style.DIM)
        .add(name.slice(DisplayWidth.fittingLength(text, excess + 2), text.length()));
  }

  /** The summary, or the command if only that shows why the row matches the filter. */
  private Line detail(MenuNode node, Line summary) {
    if (filter.isEmpty() || filter.matches(name(node), summary.plain()) || node.task().isEmpty()) {
      return summary;
    }
    Line command = Line.of("$ " + node.task().get().commandLine(), Style.DIM);
    return filter.matches(name(node), command.plain()) ? command : summary;
  }

  private Line pointer(MenuNode node, boolean selected) {
    int markIndex = menu.markIndex(node);
    if (markIndex < 0) {
      return Layout.pointer(selected);
    }
    String mark = markIndex < MAX_NUMBERED_MARKS ? Integer.toString(markIndex + 1) : "+";
    return Layout.pointer(selected, mark);
  }

  private String name(MenuNode node) {
    return filter.isEmpty() ? node.label() : level.index().relativeName(node);
  }
}
