package jog.app.repl;

import java.util.Set;
import jog.core.host.Host;
import jog.core.shell.ShellLine;
import jog.core.shell.SimpleCommand;
import jog.core.source.Project;

/** Tells which words the user's shell runs by itself. */
final class ShellCommandNames {
  /** Built-ins and standard functions of bash, zsh or fish that a task could be named after. */
  private static final Set<String> OF_SOME_SHELLS =
      Set.of(
          "abbr",
          "alias",
          "and",
          "argparse",
          "autoload",
          "begin",
          "bind",
          "block",
          "caller",
          "complete",
          "contains",
          "count",
          "declare",
          "dirs",
          "disable",
          "disown",
          "emit",
          "emulate",
          "enable",
          "end",
          "functions",
          "help",
          "history",
          "let",
          "limit",
          "log",
          "logout",
          "math",
          "not",
          "open",
          "or",
          "path",
          "popd",
          "print",
          "pushd",
          "r",
          "random",
          "rehash",
          "repeat",
          "sched",
          "shopt",
          "source",
          "status",
          "string",
          "suspend",
          "switch",
          "typeset",
          "where",
          "which");

  private ShellCommandNames() {}

  /** Whether it is a program, or a built-in or keyword of every POSIX shell. */
  static boolean isKnown(String word, Host host) {
    return SimpleCommand.isBuiltIn(word)
        || SimpleCommand.isKeyword(word)
        || ReplCompleter.searchPath(host).find(host.expandHome(word)).isPresent();
  }

  /** Whether a command may make further words known to those after it. */
  static boolean mayAddCommands(String command) {
    return command.contains("PATH")
        || Set.of(".", "source", "eval", "alias").contains(ShellLine.firstWord(command));
  }

  /** Whether it is known, or may be in some shell or as a passthru. */
  static boolean mayRun(String word, Project project) {
    return OF_SOME_SHELLS.contains(word)
        || project.host().hasNonEmptyEnv("BASH_FUNC_" + word + "%%")
        || project.config().legacy().passthrus().containsKey(word)
        || isKnown(word, project.host());
  }
}
