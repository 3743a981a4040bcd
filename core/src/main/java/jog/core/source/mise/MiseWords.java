package jog.core.source.mise;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.task.Variable;
import jog.core.task.WordParser;

/**
 * Lets the first words answer a task's required arguments. Once there is a flag, only mise can tell
 * which words those are. The open ones then get an empty answer, so that nothing is asked and the
 * words keep their order.
 */
record MiseWords(List<Variable> required) implements WordParser {
  @Override
  public Result parse(List<String> words, Set<String> answeredNames) {
    Deque<String> rest = new ArrayDeque<>(words);
    if ("--".equals(rest.peekFirst())) {
      rest.removeFirst();
    }
    Map<String, String> answers = new LinkedHashMap<>();
    for (Variable variable : required) {
      if (!answeredNames.contains(variable.name()) && !rest.isEmpty()) {
        boolean isPlain = !rest.getFirst().isEmpty() && !rest.getFirst().startsWith("-");
        answers.put(variable.name(), isPlain ? rest.removeFirst() : "");
      }
    }
    return new Result(answers, List.copyOf(rest));
  }

  /** The answers as the task's first arguments. */
  List<String> toWords(Map<String, String> answers) {
    List<String> words = new ArrayList<>();
    required.forEach(variable -> words.add(answers.getOrDefault(variable.name(), "")));
    while (!words.isEmpty() && words.get(words.size() - 1).isEmpty()) {
      words.remove(words.size() - 1);
    }
    return words;
  }

  @Override
  public boolean hasOptionalVariable(String name) {
    return false;
  }

  @Override
  public boolean expectsSeparator(List<String> words) {
    return words.isEmpty();
  }
}
