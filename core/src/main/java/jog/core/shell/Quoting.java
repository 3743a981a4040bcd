package jog.core.shell;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Puts text into the commands of one kind of shell so that it is never read as code. */
public sealed interface Quoting permits PosixQuoting, CmdQuoting, UnknownShellQuoting {
  static Quoting of(Shell shell) {
    return of(shell, program -> false);
  }

  static Quoting of(Shell shell, Predicate<String> isBatchFile) {
    return switch (shell.language()) {
      case POSIX -> new PosixQuoting();
      case CMD -> new CmdQuoting(isBatchFile);
      case OTHER -> new UnknownShellQuoting(shell);
    };
  }

  /** Replaces the placeholders, given in order of position. Refuses a value it cannot quote. */
  String fill(
      String command,
      List<Placeholders.Placeholder> placeholders,
      Function<Placeholders.Placeholder, Substitution> substitutions);

  /** Appends literal arguments to a command. */
  String appendArguments(String command, List<String> arguments);

  /** Joins lines into one script that stops at the first failure. */
  String joinLines(List<String> lines);

  /** Returns the program and arguments that make the shell run a script. */
  List<String> invocation(Shell shell, String script);
}
