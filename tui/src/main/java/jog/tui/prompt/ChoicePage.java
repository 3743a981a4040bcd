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
import jog.tui.widget.Layout;
import jog.tui.widget.TextField;

/** Asks for one of a list, which typing narrows. */
record ChoicePage(
    QuestionFlow asking,
    List<String> choices,
    TextField query,
    List<String> shown,
    int selected,
    String complaint)
    implements Page<Optional<PlanDraft>> {
  static ChoicePage of(QuestionFlow asking, List<String> choices) {
    return new ChoicePage(
        asking,
        choices,
        TextField.EMPTY,
        choices,
        Math.max(0, choices.indexOf(asking.variable().defaultValue().orElse(""))),
        "");
  }

  @Override
  public Transition<Optional<PlanDraft>> update(KeyEvent input, Size size) {
    if (input.key() == Key.ESCAPE && !query.text().isEmpty()) {
      return of(asking, choices);
    }
    int by = input.movement(size.rows() / 2);
    if (by != 0) {
      return new ChoicePage(
          asking, choices, query, shown, Layout.moved(selected, by, shown.size()), "");
    }
    return asking
        .leaving(input)
        .orElseGet(() -> input.key() == Key.ENTER ? submitted() : typed(query.update(input)));
  }

  private ChoicePage typed(TextField changed) {
    if (changed.text().equals(query.text())) {
      return new ChoicePage(asking, choices, changed, shown, selected, complaint);
    }
    List<List<String>> fields =
        choices.stream().map(choice -> List.of(FuzzyFilter.folded(choice))).toList();
    return new ChoicePage(
        asking, choices, changed, new FuzzyFilter(changed.text()).apply(choices, fields), 0, "");
  }

  private Transition<Optional<PlanDraft>> submitted() {
    try {
      return shown.isEmpty() ? this : asking.answer(shown.get(selected), this);
    } catch (RefusalException refusal) {
      return new ChoicePage(
          asking, choices, query, shown, selected, QuestionFlow.complaint(refusal));
    }
  }

  @Override
  public Frame view(Size size) {
    QuestionView view =
        new QuestionView(asking, size)
            .field(query, "", shown.size() + "/" + choices.size())
            .text(complaint, Style.ERROR);
    int height = Math.min(shown.size(), view.room() > 10 ? view.room() - 5 : view.room());
    int first = Layout.firstShown(selected, shown.size(), height);
    FuzzyFilter filter = new FuzzyFilter(query.text());
    for (int i = first; i < first + height; i++) {
      String choice = shown.get(i);
      view.line(
          Layout.pointer(i == selected)
              .add(
                  filter.highlighted(
                      Line.of(choice, i == selected ? Style.HIGHLIGHT : Style.PLAIN), true))
              .add(
                  asking.variable().defaultValue().filter(choice::equals).isPresent()
                      ? "  default"
                      : "",
                  Style.DIM));
    }
    return view.text(shown.isEmpty() ? "Nothing matches." : "", Style.DIM)
        .frame("enter choose", "↑↓ move");
  }
}
