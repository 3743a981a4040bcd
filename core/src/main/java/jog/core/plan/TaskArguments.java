package jog.core.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.shell.Placeholders;
import jog.core.task.Task;
import jog.core.task.Variable;

/** The words after a task's name, parted into answers and arguments. */
record TaskArguments(Map<String, String> answers, List<String> arguments) {
  static TaskArguments of(Target target, Set<String> answered) {
    Map<String, String> answers = new LinkedHashMap<>();
    Deque<String> words = new ArrayDeque<>();
    target.words().forEach(words::add);
    for (Variable variable : positionalVariables(target.task())) {
      if (!answered.contains(variable.name())
          && !words.isEmpty()
          && !words.getFirst().startsWith("-")) {
        answers.put(variable.name(), words.removeFirst());
      }
    }
    if ("--".equals(words.peekFirst())) {
      words.removeFirst();
    }
    return new TaskArguments(answers, List.copyOf(words));
  }

  /** The variables that words answer, in order. */
  static List<Variable> positionalVariables(Task task) {
    if (task.variables().isEmpty()) {
      return List.of();
    }
    boolean placesArguments =
        task.recipe().commandsByOs().values().stream()
            .flatMap(List::stream)
            .anyMatch(line -> Placeholders.bracedNames(line).contains(Placeholders.ARGS));
    return task.variables().stream()
        .filter(
            variable ->
                !variable.secret() && !(placesArguments && variable.defaultValue().isPresent()))
        .toList();
  }

  /**
   * A task's own words, then more. A {@code --} between them is dropped where the answers have
   * ended anyway.
   */
  static List<String> join(Task task, List<String> own, List<String> more) {
    List<String> words = new ArrayList<>(own);
    boolean ended =
        own.size() > positionalVariables(task).size()
            || own.stream().anyMatch(word -> word.startsWith("-"));
    words.addAll(
        more.subList(
            !more.isEmpty() && more.get(0).equals("--") && (ended || more.size() == 1) ? 1 : 0,
            more.size()));
    return words;
  }
}
