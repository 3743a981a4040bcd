package jog.core.task;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads the words after a task's name by the rules of the tool that owns it, such as {@code
 * NAME=value} words and flags. A cached plan appends words that have no {@code =} and start with no
 * {@code -}, so such words must not change what comes before them.
 */
public interface WordParser {
  /**
   * The meaning of the words.
   *
   * @param answers for the task's variables, or for optional ones
   */
  record Result(Map<String, String> answers, List<String> arguments) {}

  /** Whether plain words answer the task's variables, in order. */
  default boolean takesPositionalAnswers() {
    return true;
  }

  /** Whether the tool takes a variable from the environment, where jog then does not ask for it. */
  default boolean readsEnvironment() {
    return false;
  }

  /**
   * Splits the words. A first {@code --} is jog's own, and marks the rest as arguments.
   *
   * @param answeredNames the variables that have an answer already
   */
  Result parse(List<String> words, Set<String> answeredNames);

  /** Whether {@code --set} may give this variable of the tool's, which is never asked for. */
  boolean hasOptionalVariable(String name);

  /** Whether every {@code NAME=value} word sets a variable, wherever it stands, as for make. */
  default boolean takesAnyAssignment() {
    return false;
  }

  /** Whether a {@code --} after these words would still be jog's own, and not an argument. */
  default boolean expectsSeparator(List<String> words) {
    return !words.contains("--");
  }

  /** True if any word may be the name of a further task, so that a cached plan takes none. */
  default boolean readsTaskNames() {
    return false;
  }

  /** False if words that start with {@code -} are appended like any other. */
  default boolean readsFlags() {
    return true;
  }

  /** False if words with {@code =} are appended like any other. */
  default boolean readsAssignments() {
    return true;
  }
}
