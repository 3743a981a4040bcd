package jog.tui.prompt;

import java.util.List;
import java.util.Optional;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.widget.FuzzyFilter;
import jog.tui.widget.ListPosition;
import jog.tui.widget.TextField;

/**
 * The list below a text field: earlier answers, or the paths that Tab has found.
 *
 * @param position the selected item, or -1 while the field shows what was typed
 */
record SuggestionList(List<Item> items, boolean holdsPaths, ListPosition position) {
  private static final ListPosition IN_FIELD = ListPosition.at(-1);

  /** A row, and what the field holds while it is selected. */
  record Item(String label, TextField field) {}

  /** The answers that match the text, in their order. */
  static SuggestionList ofAnswers(List<String> answers, String typed) {
    FuzzyFilter filter = new FuzzyFilter(typed);
    return new SuggestionList(
        answers.stream()
            .filter(answer -> filter.matches(answer, ""))
            .map(answer -> new Item(answer, TextField.of(answer)))
            .toList(),
        /* holdsPaths= */ false,
        IN_FIELD);
  }

  /** The paths, each followed by the text after the cursor. */
  static SuggestionList ofPaths(PathCompletion paths, String rest) {
    return new SuggestionList(
        paths.names().stream()
            .map(
                name ->
                    new Item(
                        name,
                        new TextField(
                            paths.folder() + name + rest, paths.folder().length() + name.length())))
            .toList(),
        /* holdsPaths= */ true,
        IN_FIELD);
  }

  Optional<TextField> selected() {
    return position.selected() < 0
        ? Optional.empty()
        : Optional.of(items.get(position.selected()).field());
  }

  /** The items that go on from this text, with none selected. */
  SuggestionList continuing(String text) {
    return new SuggestionList(
        items.stream()
            .filter(
                item -> item.field().text().startsWith(text) && !item.field().text().equals(text))
            .toList(),
        holdsPaths,
        IN_FIELD);
  }

  SuggestionList at(ListPosition moved) {
    return new SuggestionList(items, holdsPaths, moved);
  }

  SuggestionList unselected() {
    return at(IN_FIELD);
  }

  /** From the field, Up too selects the first item, as it recalls the latest line in a shell. */
  SuggestionList move(KeyEvent event, int pageSize) {
    boolean goesUp = event.rowDelta(1) < 0;
    if (items.isEmpty() || (position.selected() < 0 && event.key() == Key.WHEEL_UP)) {
      return this;
    } else if (position.selected() < 0) {
      return at(ListPosition.at(0));
    }
    return position.selected() == 0 && goesUp
        ? unselected()
        : at(position.move(event, pageSize, items.size()));
  }
}
