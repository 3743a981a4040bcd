package jog.tui.prompt;

import java.util.List;
import java.util.Optional;
import jog.core.ask.Interview;
import jog.core.problem.Refusal;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Input;
import jog.tui.terminal.Key;
import jog.tui.terminal.Next;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.widget.Editor;
import jog.tui.widget.Filter;
import jog.tui.widget.Layout;

/** Asks for one of a list, which typing narrows. */
record ChoicePage(
    Asking asking,
    List<String> choices,
    Editor query,
    List<String> shown,
    int selected,
    String complaint)
    implements Page<Optional<Interview>> {
  static ChoicePage of(Asking asking, List<String> choices) {
    return new ChoicePage(
        asking,
        choices,
        Editor.EMPTY,
        choices,
        Math.max(0, choices.indexOf(asking.variable().fallback().orElse(""))),
        "");
  }

  @Override
  public Next<Optional<Interview>> update(Input input, Size size) {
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

  private ChoicePage typed(Editor changed) {
    if (changed.text().equals(query.text())) {
      return new ChoicePage(asking, choices, changed, shown, selected, complaint);
    }
    List<List<String>> fields =
        choices.stream().map(choice -> List.of(Filter.folded(choice))).toList();
    return new ChoicePage(
        asking, choices, changed, new Filter(changed.text()).apply(choices, fields), 0, "");
  }

  private Next<Optional<Interview>> submitted() {
    try {
      return shown.isEmpty() ? this : asking.answer(shown.get(selected), this);
    } catch (Refusal refusal) {
      return new ChoicePage(asking, choices, query, shown, selected, Asking.complaint(refusal));
    }
  }

  @Override
  public Frame view(Size size) {
    QuestionView view =
        new QuestionView(asking, size)
            .field(query, "", shown.size() + "/" + choices.size())
            .text(complaint, Style.BAD);
    int height = Math.min(shown.size(), view.room() > 10 ? view.room() - 5 : view.room());
    int first = Layout.firstShown(selected, shown.size(), height);
    Filter filter = new Filter(query.text());
    for (int i = first; i < first + height; i++) {
      String choice = shown.get(i);
      view.line(
          Layout.pointer(i == selected)
              .add(
                  filter.highlighted(
                      Line.of(choice, i == selected ? Style.CHOSEN : Style.PLAIN), true))
              .add(
                  asking.variable().fallback().filter(choice::equals).isPresent()
                      ? "  default"
                      : "",
                  Style.DIM));
    }
    return view.text(shown.isEmpty() ? "Nothing matches." : "", Style.DIM)
        .frame("enter choose", "↑↓ move");
  }
}
