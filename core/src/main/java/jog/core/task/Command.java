package jog.core.task;

import java.util.List;
import jog.core.shell.Shell;

/** What a process is to do. */
public sealed interface Command {
  /** Lines for one shell, which stops at the first that fails. */
  record Script(Shell shell, List<String> lines) implements Command {}

  /** A program and its arguments, with no shell between. */
  record Program(List<String> words) implements Command {}

  /**
   * A program that runs the project's code, so that what it does is known only when it runs.
   *
   * @param code where that code is, for people
   */
  record Computed(List<String> words, String code) implements Command {}
}
