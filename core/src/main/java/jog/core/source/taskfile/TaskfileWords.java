package jog.core.source.taskfile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.problem.RefusalException;
import jog.core.task.UnlistedTasks;
import jog.core.task.WordParser;

/**
 * Splits the words after a task's name into variables, Task's flags and {@code CLI_ARGS}.
 *
 * @param entry empty for a task that jog could not read
 * @param unlisted the names that Task may know besides
 */
record TaskfileWords(
    MergedTaskfile taskfile,
    VariableUsage usage,
    Optional<TaskfileEntry> entry,
    UnlistedTasks unlisted)
    implements WordParser {
  private static final String SEPARATOR = "--";

  static boolean isVariableName(String name) {
    return name.matches("[A-Za-z_][\\w.-]*");
  }

  @Override
  public Result parse(List<String> words, Set<String> answeredNames) {
    int separator = words.indexOf(SEPARATOR);
    List<String> head = separator < 0 ? words : words.subList(0, separator);
    int end = isAllForTask(head, separator >= 0) ? head.size() : leadingVariableCount(head);
    Map<String, String> answers = new LinkedHashMap<>();
    List<String> forTask = new ArrayList<>();
    List<String> cliArgs = new ArrayList<>();
    int position = 0;
    while (position < end) {
      String word = head.get(position);
      int length = 1;
      if (assignedName(word).isPresent()) {
        answers.put(assignedName(word).get(), word.substring(word.indexOf('=') + 1));
      } else if (word.startsWith("-") && word.length() > 1) {
        length = flagLength(head, position);
        forTask.addAll(head.subList(position, position + length));
      } else if (readsTaskNames() && isTaskName(word)) {
        forTask.add(word);
      } else {
        cliArgs.add(word);
      }
      position += length;
    }
    cliArgs.addAll(words.subList(end == separator ? end + 1 : end, words.size()));
    List<String> arguments = new ArrayList<>(forTask);
    if (!cliArgs.isEmpty()) {
      arguments.add(SEPARATOR);
      arguments.addAll(cliArgs);
    }
    return new Result(answers, arguments);
  }

  /**
   * A task that jog could not read may take the word as an argument, so nothing is guessed there.
   */
  private boolean isTaskName(String word) {
    return taskfile.find(word).isPresent()
        || (entry.isPresent() && unlisted.find(word).isPresent());
  }

  /** A task that reads {@code CLI_ARGS} gets flags too, unless a {@code --} says otherwise. */
  private boolean isAllForTask(List<String> head, boolean hasSeparator) {
    return head.isEmpty() || (hasSeparator && hasOnlyFlagsAndVariables(head)) || !readsCliArgs();
  }

  private boolean readsCliArgs() {
    return entry.isPresent()
        && (usage.isReadDuring(entry.get(), "CLI_ARGS")
            || usage.isReadDuring(entry.get(), "CLI_ARGS_LIST"));
  }

  private static boolean hasOnlyFlagsAndVariables(List<String> words) {
    int position = 0;
    while (position < words.size()) {
      Optional<TaskfileFlags.Use> flag = TaskfileFlags.at(words, position);
      if (flag.isEmpty() && assignedName(words.get(position)).isEmpty()) {
        return false;
      }
      position += flag.map(TaskfileFlags.Use::length).orElse(1);
    }
    return true;
  }

  /** A word such as {@code app=web} is an argument if no Taskfile uses {@code app}. */
  private int leadingVariableCount(List<String> words) {
    int count = 0;
    while (count < words.size()
        && assignedName(words.get(count)).filter(usage::isUsed).isPresent()) {
      count++;
    }
    return count;
  }

  private static int flagLength(List<String> words, int position) {
    String word = words.get(position);
    Optional<TaskfileFlags.Use> flag = TaskfileFlags.at(words, position);
    if (flag.isPresent() && flag.get().choosesFile()) {
      throw new RefusalException(new TaskfileProblem.FlagChoosesFile(word));
    } else if (flag.isEmpty() && !(word.startsWith(SEPARATOR) && word.contains("="))) {
      // A later Task may know it and take the next word as its value, or as a task to run.
      throw new RefusalException(new TaskfileProblem.UnknownTaskFlag(word));
    }
    return flag.map(TaskfileFlags.Use::length).orElse(1);
  }

  private static Optional<String> assignedName(String word) {
    int equals = word.indexOf('=');
    return equals < 0
        ? Optional.empty()
        : Optional.of(word.substring(0, equals)).filter(TaskfileWords::isVariableName);
  }

  @Override
  public boolean hasOptionalVariable(String name) {
    // A dot may qualify another task's answer.
    return isVariableName(name) && !name.contains(".") && usage.isUsed(name);
  }

  @Override
  public boolean readsTaskNames() {
    return !readsCliArgs();
  }

  @Override
  public boolean takesPositionalAnswers() {
    return false;
  }

  @Override
  public boolean readsEnvironment() {
    return true;
  }

  @Override
  public boolean expectsSeparator(List<String> words) {
    return !words.contains(SEPARATOR)
        && (leadingVariableCount(words) == words.size() || !readsCliArgs());
  }
}
