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
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.FuzzyFilter;
import jog.tui.widget.Layout;
import jog.tui.widget.ListPosition;
import jog.tui.widget.TextField;

/**
 * Asks for one or several of a list of choices, which typing filters.
 *
 * @param matches the choices that match the query, best first
 * @param position an index into {@code matches}
 * @param error why the last answer was refused, or empty
 */
record ChoicePage(
    QuestionFlow flow,
    ChoiceList list,
    TextField query,
    List<String> matches,
    ListPosition position,
    Marks marks,
    String error)
    implements QuestionPage {
  static ChoicePage of(QuestionFlow flow, List<String> choices) {
    ChoiceList list = ChoiceList.of(flow.variable(), choices, EarlierAnswers.read(flow.draft()));
    return unfiltered(
        flow, list, flow.variable().multiple() ? Marks.NONE.with(list.defaultPicks()) : Marks.NONE);
  }

  private static ChoicePage unfiltered(QuestionFlow flow, ChoiceList list, Marks marks) {
    return new ChoicePage(
        flow, list, TextField.EMPTY, list.rows(), ListPosition.at(list.startIndex()), marks, "");
  }

  @Override
  public Kind kind() {
    return flow.variable().multiple() ? Kind.MULTIPLE : Kind.CHOICE;
  }

  @Override
  public boolean canClear() {
    return !query.text().isEmpty();
  }

  @Override
  public Transition<Optional<PlanDraft>> perform(QuestionAction action, KeyEvent event, Size size) {
    return switch (action) {
      case ESCAPE -> unfiltered(flow, list, marks);
      case CHOOSE, CHOOSE_MARKED -> submit();
      case MOVE -> move(event, size);
      case MARK ->
          toggleSelected().move(KeyEvent.of(event.key() == Key.TAB ? Key.DOWN : Key.UP), size);
      case MARK_ALL ->
          withMarks(marks.toggled(matches.stream().filter(row -> !list.isNone(row)).toList()));
      case CLICK, CLICK_MARK -> body(size).rowAt(event).map(row -> click(row, event)).orElse(this);
      default -> withQuery(query.update(event));
    };
  }

  private ChoicePage move(KeyEvent event, Size size) {
    ListPosition moved = position.move(event, size.rows() / 2, matches.size());
    return new ChoicePage(flow, list, query, matches, moved, marks, "");
  }

  private Transition<Optional<PlanDraft>> click(ListPosition row, KeyEvent event) {
    // The error stays, since the list would move up without it.
    ChoicePage clicked = new ChoicePage(flow, list, query, matches, row, marks, error);
    if (kind() == Kind.CHOICE) {
      return event.key() == Key.DOUBLE_CLICK ? clicked.submit() : clicked;
    } else if (event.key() == Key.CLICK) {
      return clicked.toggleSelected();
    }
    return (marks.choices().containsAll(clicked.selected()) ? clicked : clicked.toggleSelected())
        .submit();
  }

  private ChoicePage toggleSelected() {
    return withMarks(
        selected().stream().anyMatch(list::isNone) ? Marks.NONE : marks.toggled(selected()));
  }

  private ChoicePage withMarks(Marks changed) {
    return new ChoicePage(flow, list, query, matches, position, changed, error);
  }

  /** The selected row; none if nothing matches. */
  private List<String> selected() {
    return matches.isEmpty() ? List.of() : List.of(matches.get(position.selected()));
  }

  private ChoicePage withQuery(TextField edited) {
    if (edited.text().equals(query.text())) {
      return new ChoicePage(flow, list, edited, matches, position, marks, error);
    }
    return new ChoicePage(
        flow, list, edited, list.matching(edited.text()), ListPosition.at(0), marks, "");
  }

  private Transition<Optional<PlanDraft>> submit() {
    List<String> picks = marks.choices().isEmpty() ? selected() : marks.choices();
    try {
      return picks.isEmpty() ? this : flow.answer(flow.variable().answerOf(picks), this);
    } catch (RefusalException refusal) {
      return new ChoicePage(
          flow, list, query, matches, position, marks, QuestionFlow.errorMessage(refusal));
    }
  }

  @Override
  public String hint(QuestionAction action) {
    if (action == QuestionAction.CHOOSE_MARKED && !marks.choices().isEmpty()) {
      return "choose " + marks.choices().size();
    }
    return matches.isEmpty()
        ? ""
        : switch (action) {
          case CHOOSE, CHOOSE_MARKED -> "choose";
          case MARK -> "mark";
          case MARK_ALL -> "all";
          case MOVE -> "move";
          default -> "";
        };
  }

  @Override
  public Frame view(Size size) {
    return body(size).finish();
  }

  private QuestionView body(Size size) {
    String marked = marks.choices().isEmpty() ? "" : marks.choices().size() + " marked  ";
    FuzzyFilter filter = new FuzzyFilter(query.text());
    return new QuestionView(this, size)
        .addField(query, "", marked + list.count(matches) + "/" + list.count(list.rows()))
        .addText(error, Style.ERROR)
        .addList(matches.size(), position, index -> row(index, filter, size.columns()))
        .addText(matches.isEmpty() ? "Nothing matches." : "", Style.DIM);
  }

  private Line row(int index, FuzzyFilter filter, int width) {
    String choice = matches.get(index);
    boolean selected = index == position.selected();
    Line pointer =
        marks.choices().contains(choice) ? Layout.pointer(selected, "●") : Layout.pointer(selected);
    Line label =
        filter.highlightName(Line.of(list.label(choice), selected ? Style.HIGHLIGHT : Style.PLAIN));
    String note = list.note(choice);
    Line suffix = note.isEmpty() ? Line.EMPTY : Line.of("  " + note, Style.DIM);
    return pointer.add(label).add(suffix).truncated(width - 1);
  }
}
