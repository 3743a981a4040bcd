package jog.core.source.python;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A command line, mostly through an environment manager, and how arguments reach its program.
 *
 * @param setup a command that runs first; empty for none
 * @param defaultTarget a path that follows unless an argument may be one; empty for none
 * @param dropsSeparator whether the program would drop a {@code --} after the last word
 */
public record PythonCommand(
    List<String> words, List<String> setup, String defaultTarget, boolean dropsSeparator) {
  private static final String SEPARATOR = "--";

  public static PythonCommand of(List<String> words) {
    return new PythonCommand(words, List.of(), "", /* dropsSeparator= */ false);
  }

  public static PythonCommand of(String... words) {
    return of(List.of(words));
  }

  public PythonCommand plus(String... more) {
    List<String> all = new ArrayList<>(words);
    all.addAll(List.of(more));
    return new PythonCommand(all, setup, defaultTarget, dropsSeparator);
  }

  public PythonCommand after(List<String> newSetup) {
    return new PythonCommand(words, newSetup, defaultTarget, dropsSeparator);
  }

  PythonCommand withDefaultTarget(String target) {
    return new PythonCommand(words, setup, target, dropsSeparator);
  }

  public PythonCommand droppingSeparator() {
    return new PythonCommand(words, setup, defaultTarget, /* dropsSeparator= */ true);
  }

  /** The words that come before these arguments. */
  List<String> wordsFor(List<String> arguments) {
    List<String> all = new ArrayList<>(words);
    // These parsers take the first `--` as their own, so each is given one.
    if (!arguments.isEmpty()) {
      if (dropsSeparator) {
        all.add(all.size() - 1, SEPARATOR);
      }
      if (List.of("poetry", "pdm", "hatch").contains(tool()) && words.indexOf("run") == 1) {
        all.add(2, SEPARATOR);
      }
    }
    if (!defaultTarget.isEmpty() && arguments.stream().allMatch(word -> word.startsWith("-"))) {
      all.add(defaultTarget);
    }
    return all;
  }

  /** Whether what runs depends on the arguments' text, and not only on whether there are any. */
  boolean inspectsArguments() {
    return !defaultTarget.isEmpty() || expandsFields();
  }

  List<String> escaped(List<String> arguments) {
    return expandsFields()
        ? arguments.stream().map(word -> word.replace("{", "{{").replace("}", "}}")).toList()
        : arguments;
  }

  /** hatch expands fields such as {@code {root}} in arguments too, and halves doubled braces. */
  private boolean expandsFields() {
    return tool().equals("hatch")
        && Stream.of("run", "test", "fmt", "check").anyMatch(words::contains);
  }

  String tool() {
    return words.get(0);
  }
}
