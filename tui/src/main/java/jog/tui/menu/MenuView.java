package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import jog.core.problem.Problem;
import jog.core.report.ProblemText;
import jog.core.source.Project;
import jog.core.task.TaskFile;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Size;
import jog.tui.widget.FuzzyFilter;
import jog.tui.widget.Layout;
import jog.tui.widget.TextField;

/** Lays the menu out: the preview beside the list, or below it on a narrow screen. */
final class MenuView {
  private static final int NARROW = 72;
  private static final int MOST_PREVIEW_LINES = 2000;

  /** Rows around the selection that set the width of the names, so that it seldom jumps. */
  private static final int MEASURED = 100;

  private final Menu menu;
  private final MenuLevel level;
  private final FuzzyFilter filter;
  private final int width;
  private final boolean beside;
  private final boolean roomy;
  private final int listWidth;
  private final List<Line> lines = new ArrayList<>();
  private final TextField.View query;
  private final int queryRow;
  private final int listHeight;
  private final int previewHeight;

  MenuView(Menu menu, Size size) {
    this.menu = menu;
    level = menu.level();
    filter = new FuzzyFilter(level.query().text());
    width = size.columns();
    beside = width >= NARROW;
    roomy = size.rows() > 14;
    listWidth = beside ? width * (menu.model().showsCommands() ? 6 : 5) / 10 : width - 1;
    top();
    String count =
        level.rows().size()
            + "/"
            + (filter.isEmpty() ? level.rows().size() : level.subtree().size());
    query = level.query().view(width - 6 - count.length());
    queryRow = lines.size();
    lines.add(
        Line.of(" > ", Style.HIGHLIGHT)
            .add(query.line())
            .withRightAligned(Line.of(count, Style.DIM), width - 1));
    int body = Math.max(1, size.rows() - lines.size() - (roomy ? 3 : 1));
    listHeight =
        beside || body < 5
            ? body
            : Math.max(1, Math.min(level.rows().size(), roomy ? body / 2 : body - 3));
    previewHeight = beside ? body : Math.max(0, body - listHeight - 1);
  }

  int mostScroll() {
    return Math.max(0, preview().size() - previewHeight);
  }

  Frame frame() {
    List<Line> list = list();
    List<Line> preview = Layout.window(preview(), menu.scroll(), previewHeight);
    if (roomy) {
      lines.add(Layout.rule(width, beside ? listWidth + 1 : 0, "┬"));
    }
    for (int i = 0; i < listHeight; i++) {
      Line row = i < list.size() ? list.get(i) : Line.EMPTY;
      lines.add(
          beside
              ? row.fitted(listWidth).add(" │ ", Style.DIM).add(preview.get(i))
              : row.truncated(listWidth));
    }
    if (!beside && previewHeight > 0) {
      lines.add(Layout.rule(width, 0, ""));
      preview.forEach(line -> lines.add(Layout.indented(line)));
    }
    if (roomy) {
      lines.add(Layout.rule(width, beside ? listWidth + 1 : 0, "┴"));
    }
    lines.add(Layout.hints(width, hints()));
    return new Frame(lines, 3 + query.cursor(), queryRow);
  }

  private void top() {
    Project project = level.node().project();
    List<String> files = project.tree().files().stream().map(TaskFile::name).distinct().toList();
    lines.add(
        Layout.header(
            menu.levels().stream().map(each -> each.node().label()).toList(),
            menu.model().mode().dryRun(),
            String.join(" · ", files),
            width));
    List<Problem> problems = project.problems();
    if (!problems.isEmpty()) {
      Problem worst =
          problems.stream().filter(Problem::isError).findFirst().orElse(problems.get(0));
      String more = (problems.size() > 1 ? "+" + (problems.size() - 1) + ", " : "") + "ctrl-o";
      lines.add(
          Layout.indented(ProblemText.headline(worst, project.host()))
              .truncated(width - more.length() - 3)
              .withRightAligned(Line.of(more, Style.DIM), width - 1));
    }
    if (!level.node().question().isEmpty()) {
      Layout.wrapped(Line.split(level.node().question(), Style.PLAIN), width - 2, 0, roomy ? 3 : 1)
          .forEach(line -> lines.add(Layout.indented(line)));
    }
  }

  private List<Line> list() {
    List<MenuNode> rows = level.rows();
    if (rows.isEmpty()) {
      return List.of(Line.of("   Nothing matches.", Style.DIM));
    }
    int first = Layout.firstShown(level.selected(), rows.size(), listHeight);
    int column = 0;
    for (MenuNode node :
        rows.subList(
            Math.max(0, first - MEASURED), Math.min(rows.size(), first + listHeight + MEASURED))) {
      column = Math.max(column, Line.of(name(node)).width() + (node.isSubmenu() ? 2 : 0));
    }
    List<Line> list = new ArrayList<>();
    for (int i = first; i < Math.min(rows.size(), first + listHeight); i++) {
      list.add(row(rows.get(i), i == level.selected(), Math.min(column, listWidth / 2)));
    }
    return list;
  }

  private Line row(MenuNode node, boolean selected, int column) {
    boolean skipped = menu.model().isSkipped(node);
    Line name =
        filter
            .highlighted(
                Line.of(name(node), skipped ? Style.DIM : selected ? Style.HIGHLIGHT : Style.PLAIN),
                true)
            .add(node.isSubmenu() ? " ›" : "", Style.ACCENT);
    Line about = node.summary(menu.model().showsCommands());
    about = skipped ? Line.of("(skipped) " + about.plain(), Style.DIM) : about;
    if (!filter.isEmpty() && !filter.explains(name(node), about.plain())) {
      about =
          node.task()
              .map(task -> Line.of("$ " + task.commandLine(), Style.DIM))
              .filter(command -> filter.explains(name(node), command.plain()))
              .orElse(about);
    }
    int mark = menu.markOf(node);
    Line pointer =
        mark < 0
            ? Layout.pointer(selected)
            : Line.of(selected ? "▸" : " ", Style.HIGHLIGHT)
                .add(
                    (mark < 9 ? Integer.toString(mark + 1) : "+") + " ",
                    Style.WARNING.with(Style.BOLD_BIT));
    return pointer
        .add(name.padded(column))
        .add("  ")
        .add(filter.highlighted(about.truncated(listWidth), false));
  }

  private String name(MenuNode node) {
    return filter.isEmpty() ? node.label() : level.subtree().nameOf(node);
  }

  private List<Line> preview() {
    int room = beside ? width - listWidth - 4 : width - 2;
    List<Line> preview = Preview.of(menu, room);
    if (!beside && previewHeight < Math.min(7, preview.size())) {
      // With so little room, the commands matter most.
      List<Line> commands = preview.stream().filter(line -> line.plain().startsWith("$ ")).toList();
      preview = commands.isEmpty() ? preview : commands;
    }
    return Layout.wrapped(preview, room, 2, MOST_PREVIEW_LINES);
  }

  private List<String> hints() {
    List<String> hints = new ArrayList<>();
    level
        .current()
        .ifPresent(
            node -> {
              hints.add(
                  node.task().isEmpty()
                      ? "enter open"
                      : !menu.marked().isEmpty()
                          ? "enter run " + menu.marked().size() + " marked"
                          : menu.model().mode().dryRun() ? "enter print" : "enter run");
              if (node.task().isPresent() && node.isSubmenu()) {
                hints.add("→ open");
              }
            });
    hints.add(
        !level.query().text().isEmpty()
            ? "esc clear"
            : menu.levels().size() > 1 ? "esc back" : "esc quit");
    hints.add("F1 keys");
    hints.add("tab mark");
    hints.add("ctrl-r dry run");
    return hints;
  }
}
