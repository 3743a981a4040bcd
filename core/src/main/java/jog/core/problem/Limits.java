package jog.core.problem;

import java.util.Collection;

/**
 * Where jog refuses rather than hang or run out of memory. Each is far above what projects hold.
 */
public final class Limits {
  public static final int MAX_FILE_BYTES = 16 << 20;
  public static final int MAX_LINES = 1_000_000;
  public static final int MAX_NESTING = 100;

  /** SnakeYAML's time grows with the square of a line's length. */
  public static final int MAX_YAML_LINE_LENGTH = 256 << 10;

  /** SnakeYAML is slow, so a file is measured in lines before it is read. */
  public static final int MAX_YAML_LINES = 500_000;

  public static final int MAX_TASKS = 150_000;

  /** Values in one file, counting an alias as all that it stands for. */
  public static final int MAX_VALUES = 1_000_000;

  public static final int MAX_TASK_DEPTH = 200;
  public static final int MAX_PLANNED_TASKS = 10_000;
  public static final int MAX_INCLUDE_DEPTH = 20;
  public static final int MAX_REGEX_MILLIS = 500;

  /** How often a task may be running inside itself, by calling jog. */
  public static final int MAX_SELF_CALLS = 6;

  private Limits() {}

  /** For a parser to call as it goes, before what it has found fills the memory. */
  public static void checkCount(Collection<?> found, String what, Location at) {
    if (found.size() > MAX_TASKS) {
      throw new RefusalException(at, new CommonProblem.TooManyItems(what));
    }
  }
}
