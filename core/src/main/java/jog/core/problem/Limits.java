package jog.core.problem;

import java.util.Collection;

/**
 * Limits past which jog refuses, rather than hang or run out of memory. Each is far above what real
 * projects need.
 */
public final class Limits {
  public static final int MAX_FILE_BYTES = 16 << 20;
  public static final int MAX_LINES = 1_000_000;
  public static final int MAX_NESTING = 100;

  /** SnakeYAML's time grows with the square of a line's length. */
  public static final int MAX_YAML_LINE_LENGTH = 256 << 10;

  /** SnakeYAML is slow, so a file's lines are counted before it is parsed. */
  public static final int MAX_YAML_LINES = 500_000;

  public static final int MAX_TASKS = 150_000;

  /** Values in one file, counting an alias as all the values that it expands to. */
  public static final int MAX_VALUES = 1_000_000;

  /** The total length of the values in a set of {@code .env} files, after expansion. */
  public static final int MAX_EXPANDED_ENV_CHARS = 2 * MAX_FILE_BYTES;

  /** The text that reading a Makefile may expand. Past it, jog leaves the rest to make. */
  public static final int MAX_MAKE_EXPANSION_CHARS = 2 * MAX_FILE_BYTES;

  public static final int MAX_MAKE_EXPANSION_DEPTH = 200;

  public static final int MAX_TASK_DEPTH = 200;
  public static final int MAX_PLANNED_TASKS = 10_000;
  public static final int MAX_INCLUDE_DEPTH = 20;
  public static final int MAX_REGEX_MILLIS = 500;

  /** What the braces in one glob expand to. */
  public static final int MAX_BRACE_EXPANSIONS = 10_000;

  /** How deeply a task may recurse by calling jog. */
  public static final int MAX_SELF_CALLS = 6;

  private Limits() {}

  /**
   * Refuses a file with too many items. Parsers call this after each one, before memory runs out.
   *
   * @param pluralNoun what the items are called in the message
   */
  public static void checkCount(Collection<?> items, String pluralNoun, Location location) {
    if (items.size() > MAX_TASKS) {
      throw new RefusalException(location, new CommonProblem.TooManyItems(pluralNoun));
    }
  }
}
