package jog.core.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Tells a command that only calls one program with fixed words, and so needs no shell. */
public final class SimpleCommand {
  private static final Set<String> KEYWORDS =
      Set.of(
          "case",
          "coproc",
          "do",
          "done",
          "elif",
          "else",
          "esac",
          "fi",
          "for",
          "function",
          "if",
          "in",
          "select",
          "then",
          "time",
          "until",
          "while");

  /** Those of dash and bash. Some are programs too, but behave differently. */
  private static final Set<String> BUILT_INS =
      Set.of(
          ".",
          ":",
          "alias",
          "bg",
          "bind",
          "break",
          "builtin",
          "caller",
          "cd",
          "chdir",
          "command",
          "compgen",
          "complete",
          "compopt",
          "continue",
          "declare",
          "dirs",
          "disown",
          "echo",
          "enable",
          "eval",
          "exec",
          "exit",
          "export",
          "false",
          "fc",
          "fg",
          "getopts",
          "hash",
          "help",
          "history",
          "jobs",
          "kill",
          "let",
          "local",
          "logout",
          "mapfile",
          "popd",
          "printf",
          "pushd",
          "pwd",
          "read",
          "readarray",
          "readonly",
          "return",
          "set",
          "shift",
          "shopt",
          "source",
          "suspend",
          "test",
          "times",
          "trap",
          "true",
          "type",
          "typeset",
          "ulimit",
          "umask",
          "unalias",
          "unset",
          "wait");

  private SimpleCommand() {}

  public static boolean isKeyword(String word) {
    return KEYWORDS.contains(word);
  }

  public static boolean isBuiltIn(String word) {
    return BUILT_INS.contains(word);
  }

  /** The program and its arguments, if that is all the command is. */
  public static Optional<List<String>> programWords(String command) {
    return literalWords(command).filter(words -> !words.isEmpty() && isProgram(words.get(0)));
  }

  private static boolean isProgram(String word) {
    return !word.isEmpty()
        && !word.startsWith("-")
        && !word.contains("=")
        && !isKeyword(word)
        && !isBuiltIn(word);
  }

  /** The words of a command that has quotes at most: nothing to expand, redirect or join. */
  public static Optional<List<String>> literalWords(String command) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean started = false;
    for (int i = 0; i < command.length(); i++) {
      char c = command.charAt(i);
      if (c == ' ' || c == '\t') {
        if (started) {
          words.add(word.toString());
        }
        word.setLength(0);
      } else if (c == '\'' || c == '"') {
        int end = command.indexOf(c, i + 1);
        String quoted = end < 0 ? "" : command.substring(i + 1, end);
        if (end < 0
            || (c == '"'
                && (quoted.contains("$") || quoted.contains("`") || quoted.contains("\\")))) {
          return Optional.empty();
        }
        word.append(quoted);
        i = end;
      } else if (c == '\\' && i + 1 < command.length() && command.charAt(i + 1) != '\n') {
        word.append(command.charAt(++i));
      } else if (c > 127 || c == '=' || c == ',' || ShellSafeText.isSafe(String.valueOf(c))) {
        word.append(c);
      } else {
        return Optional.empty();
      }
      started = c != ' ' && c != '\t';
    }
    if (started) {
      words.add(word.toString());
    }
    return Optional.of(words);
  }

  public static SortedSet<String> keywords() {
    return new TreeSet<>(KEYWORDS);
  }
}
