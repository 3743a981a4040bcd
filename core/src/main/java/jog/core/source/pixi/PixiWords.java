package jog.core.source.pixi;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.problem.RefusalException;
import jog.core.task.Variable;
import jog.core.task.WordParser;

/**
 * Reads the words after a task's name as pixi does. For a task with {@code args}, those before a
 * {@code --} are their values, and the others are appended to its command.
 *
 * @param required the {@code args} that have no default
 */
record PixiWords(boolean hasArgs, List<Variable> required) implements WordParser {
  @Override
  public Result parse(List<String> words, Set<String> answeredNames) {
    Deque<String> rest = new ArrayDeque<>(words);
    Map<String, String> answers = new LinkedHashMap<>();
    for (Variable variable : required) {
      if (!answeredNames.contains(variable.name())
          && !rest.isEmpty()
          && !rest.getFirst().equals("--")) {
        answers.put(variable.name(), rest.removeFirst());
      }
    }
    if (!hasArgs && "--".equals(rest.peekFirst())) {
      rest.removeFirst();
    }
    return new Result(answers, List.copyOf(rest));
  }

  /**
   * The words between the task's name and its arguments.
   *
   * @throws RefusalException if pixi would not pass an argument on as text
   */
  List<String> leadingWords(Map<String, String> answers, List<String> arguments) {
    // pixi puts single quotes around each word that it appends, and escapes none inside them.
    for (String argument :
        arguments.stream().dropWhile(word -> hasArgs && !word.equals("--")).toList()) {
      if (argument.contains("'")) {
        throw new RefusalException(new PixiProblem.QuoteInArgument(argument));
      }
    }
    if (hasArgs) {
      return required.stream().map(each -> answers.getOrDefault(each.name(), "")).toList();
    }
    // pixi drops a first `--`.
    return arguments.indexOf("--") == 0 ? List.of("--") : List.of();
  }

  @Override
  public boolean hasOptionalVariable(String name) {
    return false;
  }

  @Override
  public boolean expectsSeparator(List<String> words) {
    return hasArgs ? !words.contains("--") : words.isEmpty();
  }

  /** Keeps arguments from a cached plan, which would not look for quotes in them. */
  @Override
  public boolean readsTaskNames() {
    return true;
  }
}
