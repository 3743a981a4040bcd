package jog.tui.prompt;

import java.util.ArrayList;
import java.util.List;
import jog.core.plan.PlanDraft;
import jog.core.report.PlanText;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.widget.Layout;
import jog.tui.widget.TextField;

/**
 * The frame around every question: the task, the question, the answer's place, and the plan so far.
 */
final class QuestionView {
  private final QuestionFlow asking;
  private final Size size;
  private final List<Line> lines = new ArrayList<>();
  private int cursorColumn;
  private int cursorRow = -1;

  QuestionView(QuestionFlow asking, Size size) {
    this.asking = asking;
    this.size = size;
    PlanDraft draft = asking.draft();
    int left = draft.plan().openQuestions().size() - 1;
    lines.add(
        Layout.header(
            List.of(draft.project().title(), draft.request().label()),
            draft.isDryRun(),
            left > 0 ? left + " more to answer" : "",
            size.columns()));
    if (size.rows() > 12) {
      lines.add(Line.EMPTY);
    }
    text(draft.nextConfirmation().orElseGet(() -> asking.variable().question()), Style.BOLD);
  }

  QuestionView text(String text, Style style) {
    if (!text.isEmpty()) {
      Layout.wrapped(
              Line.split(text.strip(), style), size.columns() - 2, 0, Math.max(1, size.rows() / 3))
          .forEach(line -> lines.add(Layout.indented(line)));
    }
    return this;
  }

  QuestionView line(Line line) {
    lines.add(line);
    return this;
  }

  /**
   * @param hint stands in the field while it is empty
   */
  QuestionView field(TextField editor, String hint, String right) {
    TextField.View view = editor.view(size.columns() - 6 - right.length());
    cursorColumn = 3 + view.cursor();
    cursorRow = lines.size();
    return line(
        Line.of(" > ", Style.HIGHLIGHT)
            .add(editor.text().isEmpty() ? Line.of(hint, Style.DIM) : view.line())
            .withRightAligned(Line.of(right, Style.DIM), size.columns() - 1));
  }

  /** The rows that are free above the key hints. */
  int room() {
    return Math.max(0, size.rows() - 1 - lines.size());
  }

  Frame frame(String... hints) {
    PlanDraft draft = asking.draft();
    if (room() >= 3) {
      lines.add(Layout.rule(size.columns(), 0, ""));
      List<Line> plan =
          Layout.wrapped(
              PlanText.steps(draft.plan(), draft.project().host()), size.columns() - 2, 2, 1000);
      Layout.window(plan, 0, room()).forEach(line -> lines.add(Layout.indented(line)));
    }
    while (room() > 0) {
      lines.add(Line.EMPTY);
    }
    List<String> all = new ArrayList<>(List.of(hints));
    all.add(asking.back() instanceof Page ? "esc back" : "esc cancel");
    lines.add(Layout.hints(size.columns(), all));
    return new Frame(lines, cursorColumn, cursorRow);
  }
}
