package jog.core.shell;

import java.util.List;
import java.util.stream.Collectors;
import jog.core.shell.Placeholders.Placeholder;

/** The notation of this package's test tables, which cannot hold newlines or tabs. */
final class TableText {
  private TableText() {}

  static String decode(String cell) {
    return cell.replace('⏎', '\n').replace('⇥', '\t').replace('␍', '\r');
  }

  static String bracket(List<String> words) {
    return words.stream().map(word -> "[" + word + "]").collect(Collectors.joining());
  }

  /** Fills each {@code {{v}}} and {@code {{args}}} of a command. */
  static String fill(Quoting quoting, String command, Substitution substitution) {
    List<Placeholder> placeholders =
        Placeholders.findInCommand(List.of(command), List.of("v"), List.of()).get(0);
    return quoting.fill(command, placeholders, placeholder -> substitution);
  }

  static Substitution value(String... words) {
    return new Substitution.Words(List.of(words), String.join(" ", words));
  }
}
