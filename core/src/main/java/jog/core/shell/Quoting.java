package jog.core.shell;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** How text is put into one shell's commands so that it stays text. */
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

  /** The command with each placeholder replaced by its filling. */
  String fill(
      String command,
      List<Placeholders.Placeholder> slots,
      Function<Placeholders.Placeholder, Substitution> fillings);

  /** The command with arguments after it. */
  String appendArguments(String command, List<String> arguments);

  /** Lines as one script that stops at the first failure. */
  String joinLines(List<String> lines);

  /** The words that make the shell run a script. */
  List<String> invocation(Shell shell, String script);
}
