package jog.core.task;

import java.util.List;

/** What a process is to do. */
public sealed interface Command {
  /** Lines for one shell, which stops at the first that fails. */
  record Script(Shell shell, List<String> lines) implements Command {}

  /** A program and its arguments, with no shell between. */
  record Program(List<String> words) implements Command {}
}
