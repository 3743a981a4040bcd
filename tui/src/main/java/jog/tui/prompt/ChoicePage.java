package jog.tui.prompt;

import java.util.List;
import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.problem.RefusalException;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.FuzzyFilter;
import jog.tui.widget.KeyHint;
import jog.tui.widget.Layout;
import jog.tui.widget.ListSelection;
import jog.tui.widget.TextField;

/**
 * Asks for one of a list of choices, which typing filters.
 *
 * @param matches the choices that match the query, best first
 * @param selected an index into {@code matches}
 * @param error why the last answer was refused, or empty
 */
record ChoicePage(
    QuestionFlow flow,
    List<String> choices,
    TextField query,
    List<String> matches,
    int selected,
    String error)
    implements Page<Optional<PlanDraft>> {
  /** With more free rows than this, a long list leaves {@link #PLAN_ROWS} for the plan. */
  private static final int MAX_ROWS_WITHOUT_PLAN = 10;

  private static final int PLAN_ROWS = 5;

  static ChoicePage of(QuestionFlow flow, List<String> choices) {
    int defaultIndex = choices.indexOf(flow.variable().defaultValue().orElse(""));
    return new ChoicePage(flow, choices, TextField.EMPTY, choices, Math.max(0, defaultIndex), "");
  }

  @Override
  public Transition<Optional<PlanDraft>> update(KeyEvent event, Size size) {
    if (event.key() == Key.ESCAPE && !query.text().isEmpty()) {
      return of(flow, choices);
    }
    if (QuestionFlow.isExitKey(event)) {
      return flow.exit(event);
    }
    int delta = event.rowDelta(size.rows() / 2);
    if (delta != 0) {
      return new ChoicePage(
          flow, choices, query, matches, ListSelection.move(selected, delta, matches.size()), "");
    }
    return event.key() == Key.ENTER ? submit() : withQuery(query.update(event));
  }

  private ChoicePage withQuery(TextField edited) {
    if (edited.text().equals(query.text())) {
      return new ChoicePage(flow, choices, edited, matches, selected, error);
    }
    List<List<String>> fields =
        choices.stream().map(choice -> List.of(FuzzyFilter.foldCase(choice))).toList();
    return new ChoicePage(
        flow, choices, edited, new FuzzyFilter(edited.text()).apply(choices, fields), 0, "");
  }

  private Transition<Optional<PlanDraft>> submit() {
    try {
      return matches.isEmpty() ? this : flow.answer(matches.get(selected), this);
    } catch (RefusalException refusal) {
      return new ChoicePage(
          flow, choices, query, matches, selected, QuestionFlow.errorMessage(refusal));
    }
  }

  @Override
  public Frame view(Size size) {
    QuestionView view =
        new QuestionView(flow, size)
            .addField(query, "", matches.size() + "/" + choices.size())
            .addText(error, Style.ERROR);
    int freeRows = view.freeRows();
    int height =
        Math.min(
            matches.size(), freeRows > MAX_ROWS_WITHOUT_PLAN ? freeRows - PLAN_ROWS : freeRows);
    int first = ListSelection.firstVisible(selected, matches.size(), height);
    FuzzyFilter filter = new FuzzyFilter(query.text());
    for (int i = first; i < first + height; i++) {
      view.addLine(row(i, filter));
    }
    if (matches.isEmpty()) {
      view.addText("Nothing matches.", Style.DIM);
    }
    return view.finish(new KeyHint("enter", "choose"), new KeyHint("↑↓", "move"));
  }

  private Line row(int index, FuzzyFilter filter) {
    String choice = matches.get(index);
    Line label = Line.of(choice, index == selected ? Style.HIGHLIGHT : Style.PLAIN);
    Line row = Layout.pointer(index == selected).add(filter.highlightName(label));
    boolean isDefault = choice.equals(flow.variable().defaultValue().orElse(null));
    return isDefault ? row.add("  default", Style.DIM) : row;
  }
}
