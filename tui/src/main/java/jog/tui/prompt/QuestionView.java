package jog.tui.prompt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import jog.core.plan.PlanDraft;
import jog.core.report.PlanText;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Size;
import jog.tui.widget.Layout;
import jog.tui.widget.ListPosition;
import jog.tui.widget.TextField;

/**
 * Builds a question's frame from the top: header, question, the page's own lines, plan and footer.
 */
final class QuestionView {
  private static final int MIN_ROWS_FOR_SPACING = 13;
  private static final int MIN_PLAN_ROWS = 3;
  private static final int MAX_PLAN_LINES = 1000;

  /** With more free rows than this, a long list leaves {@link #PLAN_ROWS} for the plan. */
  private static final int MAX_ROWS_WITHOUT_PLAN = 10;

  private static final int PLAN_ROWS = 5;

  private final QuestionPage page;
  private final Size size;
  private final List<Line> lines = new ArrayList<>();
  private int cursorColumn;
  private int cursorRow = Frame.NO_CURSOR;
  private int listTop;
  private int listHeight;
  private int firstListed;

  QuestionView(QuestionPage page, Size size) {
    this.page = page;
    this.size = size;
    QuestionFlow flow = page.flow();
    PlanDraft draft = flow.draft();
    int remaining = draft.plan().openQuestions().size() - 1;
    lines.add(
        Layout.header(
            List.of(draft.project().title(), draft.request().label()),
            draft.isDryRun(),
            remaining > 0 ? remaining + " more to answer" : "",
            size.columns()));
    if (size.rows() >= MIN_ROWS_FOR_SPACING) {
      lines.add(Line.EMPTY);
    }
    addText(draft.nextConfirmation().orElseGet(() -> flow.variable().question()), Style.BOLD);
  }

  /** Adds wrapped text, on at most a third of the screen. Empty text adds no line. */
  QuestionView addText(String text, Style style) {
    if (!text.isEmpty()) {
      int maxLines = Math.max(1, size.rows() / 3);
      addIndented(Layout.wrap(Line.split(text.strip(), style), size.columns() - 2, 0, maxLines));
    }
    return this;
  }

  QuestionView addLine(Line line) {
    lines.add(line);
    return this;
  }

  /** Adds a {@link Layout#field}, and puts the cursor in it. */
  QuestionView addField(TextField field, String placeholder, String note) {
    TextField.View view = Layout.field(field, placeholder, note, size.columns());
    cursorColumn = view.cursor();
    cursorRow = lines.size();
    return addLine(view.line());
  }

  /** Adds as many rows of a list as fit, around the selected one. */
  QuestionView addList(int count, ListPosition position, IntFunction<Line> row) {
    int freeRows = freeRows();
    listTop = nextRow();
    listHeight =
        Math.min(count, freeRows > MAX_ROWS_WITHOUT_PLAN ? freeRows - PLAN_ROWS : freeRows);
    firstListed = position.firstVisible(count, listHeight);
    for (int i = 0; i < listHeight; i++) {
      lines.add(row.apply(firstListed + i));
    }
    return this;
  }

  /** The row of the list that is under the mouse, if any. */
  Optional<ListPosition> rowAt(KeyEvent click) {
    int line = click.row() - listTop;
    return line >= 0 && line < listHeight
        ? Optional.of(ListPosition.clicked(firstListed + line, line))
        : Optional.empty();
  }

  /** The row of the screen that the next line goes on. */
  int nextRow() {
    return lines.size();
  }

  /** The number of unused rows above the footer. */
  private int freeRows() {
    return Math.max(0, size.rows() - 1 - lines.size());
  }

  /** Fills the free rows with the plan so far, and adds the footer. */
  Frame finish() {
    PlanDraft draft = page.flow().draft();
    if (freeRows() >= MIN_PLAN_ROWS) {
      lines.add(Layout.rule(size.columns()));
      List<Line> steps = PlanText.steps(draft.plan(), draft.project().host());
      List<Line> wrapped = Layout.wrap(steps, size.columns() - 2, 2, MAX_PLAN_LINES);
      lines.addAll(Layout.indentedWindow(wrapped, 0, freeRows()));
    }
    while (freeRows() > 0) {
      lines.add(Line.EMPTY);
    }
    lines.add(Layout.footer(size.columns(), QuestionAction.footer(page)));
    return new Frame(lines, cursorColumn, cursorRow);
  }

  private void addIndented(List<Line> added) {
    for (Line line : added) {
      lines.add(Layout.indent(line));
    }
  }
}
