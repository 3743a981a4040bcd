package jog.tui.prompt;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.task.Variable;
import jog.tui.widget.FuzzyFilter;

/**
 * The rows of a choice question. They keep their order, whatever was answered earlier.
 *
 * @param rows the choices, after a row for none where the variable allows that
 */
record ChoiceList(Variable variable, List<String> rows, EarlierAnswers earlier) {
  /** No pick is empty, so this is free to stand for none. */
  private static final String NONE = "";

  static ChoiceList of(Variable variable, List<String> choices, EarlierAnswers earlier) {
    List<String> rows =
        variable.allowsNoPicks()
            ? Stream.concat(Stream.of(NONE), choices.stream()).toList()
            : choices;
    return new ChoiceList(variable, rows, earlier);
  }

  boolean isNone(String row) {
    return variable.multiple() && row.equals(NONE);
  }

  /** The number of these rows that are choices. */
  long count(List<String> someRows) {
    return someRows.stream().filter(row -> !isNone(row)).count();
  }

  /** The values of the default that are on the list. */
  List<String> defaultPicks() {
    return variable.defaultValue().stream()
        .flatMap(answer -> variable.valuesOf(answer).stream())
        .filter(rows::contains)
        .toList();
  }

  /** The row of the default; if the variable has none, that of the latest answer that is listed. */
  int startIndex() {
    List<String> preferred =
        variable.defaultValue().isPresent() ? defaultPicks() : earlier.choicesOf(variable);
    return preferred.stream()
        .mapToInt(rows::indexOf)
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(0);
  }

  /** The rows that match a query, best first. */
  List<String> matching(String query) {
    return new FuzzyFilter(query)
        .apply(rows, rows.stream().map(row -> List.of(FuzzyFilter.foldCase(row))).toList());
  }

  String label(String row) {
    return isNone(row) ? "(none)" : row;
  }

  /** Says whether a row is the default, and whether it was picked before. */
  String note(String row) {
    boolean isDefault = isNone(row) || defaultPicks().contains(row);
    return Stream.of(isDefault ? "default" : "", earlier.noteFor(row, variable))
        .filter(note -> !note.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
