package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.problem.Problem;
import jog.core.report.ProblemText;
import jog.core.source.Project;
import jog.core.task.TaskFile;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Size;
import jog.tui.widget.Layout;
import jog.tui.widget.ListPosition;
import jog.tui.widget.TextField;

/** Lays out the menu: the preview beside the list, or below it on a narrow screen. */
final class MenuView {
  private static final int MIN_COLUMNS_FOR_SIDE_BY_SIDE = 72;

  /** A shorter screen has no rules above and below the list, and one line for the message. */
  private static final int MIN_ROWS_FOR_RULES = 15;

  /** With fewer rows for the list and the preview together, a narrow screen shows only the list. */
  private static final int MIN_ROWS_FOR_PREVIEW = 5;

  /** A shorter preview below the list starts at the first command, unless all of it fits. */
  private static final int MIN_FULL_PREVIEW_ROWS = 7;

  static final int MAX_PREVIEW_LINES = 2000;

  /** The margin of a called task's lines; a task's own commands have less. */
  private static final int MIN_NESTED_MARGIN = 8;

  private static final int MIN_WRAP_WIDTH = 32;

  private final Menu menu;
  private final MenuLevel level;
  private final int width;
  private final boolean sideBySide;
  private final boolean tall;
  private final List<Line> heading;
  private final int listWidth;
  private final int listHeight;
  private final int previewHeight;

  MenuView(Menu menu, Size size) {
    this.menu = menu;
    level = menu.level();
    width = size.columns();
    sideBySide = width >= MIN_COLUMNS_FOR_SIDE_BY_SIDE;
    tall = size.rows() >= MIN_ROWS_FOR_RULES;
    heading = buildHeading();
    // The heading, the filter, the footer and, on a tall screen, two rules.
    int fixedRows = heading.size() + (tall ? 4 : 2);
    int bodyHeight = Math.max(1, size.rows() - fixedRows);
    if (sideBySide) {
      listWidth = width * (menu.model().showsCommands() ? 60 : 50) / 100;
      listHeight = bodyHeight;
      previewHeight = bodyHeight;
    } else {
      listWidth = width - 1;
      listHeight = stackedListHeight(bodyHeight);
      previewHeight = Math.max(0, bodyHeight - listHeight - 1);
    }
  }

  private int stackedListHeight(int bodyHeight) {
    if (bodyHeight < MIN_ROWS_FOR_PREVIEW) {
      return bodyHeight;
    }
    int maxHeight = tall ? bodyHeight / 2 : bodyHeight - 3;
    return Math.max(1, new MenuRows(menu, width).height(maxHeight));
  }

  int maxPreviewScroll() {
    return Math.max(0, preview().size() - previewHeight);
  }

  /** The row under the mouse; empty over a heading or outside the list. */
  Optional<ListPosition> positionAt(KeyEvent mouse) {
    int line = mouse.row() - listTop();
    return isOverPreview(mouse) || line < 0
        ? Optional.empty()
        : new MenuRows(menu, listWidth).positionAt(line, listHeight);
  }

  boolean isOverPreview(KeyEvent mouse) {
    return sideBySide ? mouse.column() > listWidth : mouse.row() >= listTop() + listHeight;
  }

  private int listTop() {
    return heading.size() + (tall ? 2 : 1);
  }

  Frame frame() {
    TextField.View query = Layout.field(level.query(), "", level.count(), width);
    int dividerColumn = sideBySide ? listWidth + 1 : 0;

    List<Line> lines = new ArrayList<>(heading);
    lines.add(query.line());
    if (tall) {
      lines.add(Layout.rule(width, dividerColumn, "┬"));
    }
    lines.addAll(body());
    if (tall) {
      lines.add(Layout.rule(width, dividerColumn, "┴"));
    }
    lines.add(Layout.footer(width, MenuAction.footer(menu)));
    return new Frame(lines, query.cursor(), heading.size());
  }

  /** The lines above the filter: the breadcrumb, the worst problem and the submenu's message. */
  private List<Line> buildHeading() {
    Project project = level.node().project();
    List<String> path = menu.levels().stream().map(open -> open.node().label()).toList();
    List<String> files = project.tree().files().stream().map(TaskFile::name).distinct().toList();
    List<Line> lines = new ArrayList<>();
    lines.add(Layout.header(path, menu.model().mode().dryRun(), String.join(" · ", files), width));
    if (!project.problems().isEmpty()) {
      lines.add(problemLine(project));
    }
    String message = level.node().message();
    if (!message.isEmpty()) {
      for (Line line : Layout.wrap(Line.split(message, Style.PLAIN), width - 2, 0, tall ? 3 : 1)) {
        lines.add(Layout.indent(line));
      }
    }
    return lines;
  }

  private Line problemLine(Project project) {
    List<Problem> problems = project.problems();
    Problem worst = problems.stream().filter(Problem::isError).findFirst().orElse(problems.get(0));
    String note = problems.size() > 1 ? "+" + (problems.size() - 1) + ", ctrl-o" : "ctrl-o";
    return Layout.indent(ProblemText.headline(worst, project.host()))
        .truncated(width - note.length() - 3)
        .withRightAligned(Line.of(note, Style.DIM), width - 1);
  }

  private List<Line> body() {
    List<Line> rows = new MenuRows(menu, listWidth).render(listHeight);
    List<Line> preview = Layout.window(preview(), menu.previewScroll(), previewHeight);
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < listHeight; i++) {
      Line row = i < rows.size() ? rows.get(i) : Line.EMPTY;
      lines.add(
          sideBySide
              ? row.fitted(listWidth).add(" │ ", Style.DIM).add(preview.get(i))
              : row.truncated(listWidth));
    }
    if (!sideBySide && previewHeight > 0) {
      lines.add(Layout.rule(width));
      for (Line line : preview) {
        lines.add(Layout.indent(line));
      }
    }
    return lines;
  }

  private List<Line> preview() {
    int previewWidth = sideBySide ? width - listWidth - 4 : width - 2;
    List<Line> preview = Preview.of(menu, previewWidth);
    if (!sideBySide
        && previewHeight < Layout.wrap(preview, previewWidth, 2, MIN_FULL_PREVIEW_ROWS).size()) {
      List<Line> fromFirstCommand =
          preview.stream()
              .dropWhile(line -> !line.plain().stripLeading().startsWith("$ "))
              .toList();
      if (!fromFirstCommand.isEmpty()) {
        preview = fromFirstCommand;
      }
    }
    return Layout.wrap(
        preview.stream().map(line -> cutIfCramped(line, previewWidth)).toList(),
        previewWidth,
        2,
        MAX_PREVIEW_LINES);
  }

  /** Deep in a tree, wrapping would leave a few letters on each line. Ctrl-O shows it whole. */
  private static Line cutIfCramped(Line line, int width) {
    int margin = new Line(line.margin()).width();
    return margin >= MIN_NESTED_MARGIN && width - margin < MIN_WRAP_WIDTH
        ? line.truncated(width)
        : line;
  }
}
