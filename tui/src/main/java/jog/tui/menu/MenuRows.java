package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.widget.FuzzyFilter;
import jog.tui.widget.Layout;
import jog.tui.widget.ListSelection;

/** Renders the visible rows of the open submenu, each with its pointer, name and summary. */
final class MenuRows {
  /**
   * How many rows above and below the visible ones count towards the width of the name column, so
   * that it seldom changes while scrolling.
   */
  private static final int MEASURED_MARGIN = 100;

  /** Later marks are shown as a plus sign, since there is room for one digit. */
  private static final int MAX_NUMBERED_MARKS = 9;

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

  /** Returns at most {@code height} rows around the selected one. */
  List<Line> render(int height) {
    int count = level.rows().size();
    if (count == 0) {
      return List.of(Line.of("   Nothing matches.", Style.DIM));
    }
    int first = ListSelection.firstVisible(level.selected(), count, height);
    int end = Math.min(count, first + height);
    int nameWidth =
        nameWidth(Math.max(0, first - MEASURED_MARGIN), Math.min(count, end + MEASURED_MARGIN));
    List<Line> lines = new ArrayList<>();
    int selectedLine = 0;
    for (int i = first; i < end; i++) {
      if (startsSection(i) && height > 1) {
        lines.add(Line.of(" " + level.rows().get(i).section(), Style.BOLD));
      }
      if (i == level.selected()) {
        selectedLine = lines.size();
      }
      lines.add(row(level.rows().get(i), i == level.selected(), nameWidth));
    }
    // Headings take lines too, so the window is chosen again.
    int top = ListSelection.firstVisible(selectedLine, lines.size(), height);
    return lines.subList(top, Math.min(lines.size(), top + height));
  }

  /** The number of lines that all rows and headings take, or the limit if that is less. */
  int height(int limit) {
    int height = 0;
    for (int i = 0; i < level.rows().size() && height < limit; i++) {
      height += startsSection(i) ? 2 : 1;
    }
    return Math.min(height, limit);
  }

  /** A filter orders rows by their match, so it shows no headings. */
  private boolean startsSection(int index) {
    if (!filter.isEmpty()) {
      return false;
    }
    String above = index == 0 ? level.node().section() : level.rows().get(index - 1).section();
    String section = level.rows().get(index).section();
    return !section.isEmpty() && !section.equals(above);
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
    Line name =
        filter
            .highlightName(Line.of(name(node), nameStyle))
            .add(node.isSubmenu() ? SUBMENU_SUFFIX : "", Style.ACCENT);
    return pointer(node, selected)
        .add(name.padded(nameWidth))
        .add("  ")
        .add(filter.highlightDetail(detail(node, summary).truncated(width)));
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
    return Line.of(selected ? "▸" : " ", Style.HIGHLIGHT)
        .add(mark + " ", Style.WARNING.with(Style.BOLD_BIT));
  }

  private String name(MenuNode node) {
    return filter.isEmpty() ? node.label() : level.index().relativeName(node);
  }
}
