package jog.core.task;

import java.util.List;
import jog.core.shell.Shell;

/** What a process executes. */
public sealed interface TaskCommand {
  /** Lines for one shell, which stops at the first that fails. */
  record Script(Shell shell, List<String> lines) implements TaskCommand {}

  /** A program and its arguments, started without a shell. */
  record Program(List<String> words) implements TaskCommand {}

  /**
   * A program that runs the project's code, so that what it does is known only when it runs.
   *
   * @param code where that code is, for display
   */
  record Computed(List<String> words, String code) implements TaskCommand {}
}
