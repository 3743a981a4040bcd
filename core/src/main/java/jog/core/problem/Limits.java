package jog.core.problem;

import java.util.Collection;

/**
 * Where jog refuses rather than hang or run out of memory. Each is far above what projects hold.
 */
public final class Limits {
  public static final int FILE_BYTES = 16 << 20;
  public static final int LINES = 1_000_000;
  public static final int NESTING = 100;

  /** SnakeYAML's time grows with the square of a line's length. */
  public static final int YAML_LINE = 256 << 10;

  /** SnakeYAML is slow, so a file is measured in lines before it is read. */
  public static final int YAML_LINES = 500_000;

  public static final int TASKS = 150_000;

  /** Values in one file, counting an alias as all that it stands for. */
  public static final int VALUES = 1_000_000;

  public static final int TASK_DEPTH = 200;
  public static final int PLANNED_TASKS = 10_000;
  public static final int INCLUDE_DEPTH = 20;
  public static final int REGEX_MILLIS = 500;

  /** How often a task may be running inside itself, by calling jog. */
  public static final int SELF_CALLS = 6;

  private Limits() {}

  /** For a parser to call as it goes, before what it has found fills the memory. */
  public static void requireFew(Collection<?> found, String what, Location at) {
    if (found.size() > TASKS) {
      throw new Refusal(at, "the file has more than " + TASKS + " " + what, "Split it.");
    }
  }
}
