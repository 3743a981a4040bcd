package jog.core.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.shell.Placeholders;
import jog.core.task.Task;
import jog.core.task.Variable;
import jog.core.task.WordParser;

/** The words after a task's name, split into positional answers and arguments for the command. */
record TaskArguments(Map<String, String> answers, List<String> arguments) {
  /** Splits the words. Variables that are answered already take none. */
  static TaskArguments of(Target target, Set<String> answeredNames) {
    Optional<WordParser> parser = target.task().recipe().wordParser();
    if (parser.isPresent()) {
      WordParser.Result result = parser.get().parse(target.words(), answeredNames);
      return new TaskArguments(result.answers(), result.arguments());
    }
    Map<String, String> answers = new LinkedHashMap<>();
    Deque<String> words = new ArrayDeque<>();
    target.words().forEach(words::add);
    for (Variable variable : positionalVariables(target.task())) {
      if (!answeredNames.contains(variable.name()) && startsWithAnswer(words)) {
        List<String> values = new ArrayList<>();
        do {
          values.add(words.removeFirst());
        } while (variable.multiple() && startsWithAnswer(words));
        answers.put(variable.name(), variable.answerOf(values));
      }
    }
    if ("--".equals(words.peekFirst())) {
      words.removeFirst();
    }
    return new TaskArguments(answers, List.copyOf(words));
  }

  private static boolean startsWithAnswer(Deque<String> words) {
    return !words.isEmpty() && !words.getFirst().startsWith("-");
  }

  /** The variable that the word at this index answers, if no word before it starts with a dash. */
  static Optional<Variable> variableAt(Task task, int index) {
    List<Variable> variables = positionalVariables(task);
    if (index < variables.size()) {
      return Optional.of(variables.get(index));
    }
    return variables.isEmpty()
        ? Optional.empty()
        : Optional.of(variables.get(variables.size() - 1)).filter(Variable::multiple);
  }

  /**
   * The variables that positional arguments answer, in order. A multiple one takes all the rest.
   */
  static List<Variable> positionalVariables(Task task) {
    Optional<WordParser> parser = task.recipe().wordParser();
    if (task.variables().isEmpty()
        || (parser.isPresent() && !parser.get().takesPositionalAnswers())) {
      return List.of();
    }
    boolean hasArgsPlaceholder =
        task.recipe().commandsByOs().values().stream()
            .flatMap(List::stream)
            .anyMatch(line -> Placeholders.bracedNames(line).contains(Placeholders.ARGS));
    List<Variable> positional = new ArrayList<>();
    for (Variable variable : task.variables()) {
      if (!variable.secret() && !(hasArgsPlaceholder && variable.defaultValue().isPresent())) {
        positional.add(variable);
        if (variable.multiple()) {
          break;
        }
      }
    }
    return positional;
  }

  /**
   * Joins two lists of words for a task. A {@code --} that starts the second is dropped where it is
   * not needed to end the positional answers.
   */
  static List<String> join(Task task, List<String> first, List<String> second) {
    boolean answersEnded =
        task.recipe().wordParser().isPresent()
            ? !task.recipe().wordParser().get().expectsSeparator(first)
            : (!first.isEmpty() && variableAt(task, first.size() - 1).isEmpty())
                || first.stream().anyMatch(word -> word.startsWith("-"));
    boolean startsWithSeparator = !second.isEmpty() && second.get(0).equals("--");
    boolean dropsSeparator = startsWithSeparator && (answersEnded || second.size() == 1);
    List<String> words = new ArrayList<>(first);
    words.addAll(dropsSeparator ? second.subList(1, second.size()) : second);
    return words;
  }
}
