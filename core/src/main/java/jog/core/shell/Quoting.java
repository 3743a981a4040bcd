package jog.core.shell;

import java.util.List;
import java.util.function.Function;

/** How text is put into one shell's commands so that it stays text. */
public sealed interface Quoting permits PosixQuoting, NoQuoting {
  static Quoting of(Shell shell) {
    return shell.language() == Shell.Language.POSIX ? new PosixQuoting() : new NoQuoting(shell);
  }

  /** The command with each placeholder replaced by its filling. */
  String fill(
      String command, List<Placeholders.Slot> slots, Function<Placeholders.Slot, Filling> fillings);

  /** The command with arguments after it. */
  String append(String command, List<String> arguments);

  /** Lines as one script that stops at the first failure. */
  String join(List<String> lines);

  /** The words that make the shell run a script. */
  List<String> invocation(Shell shell, String script);
}
