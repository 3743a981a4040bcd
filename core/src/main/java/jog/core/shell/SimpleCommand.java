package jog.core.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Recognises a command that calls one program with literal arguments, and so needs no shell. */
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

  /** The built-ins of dash and bash. Some also exist as programs that behave differently. */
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

  /** Returns the program and its arguments, if the command is no more than that. */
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

  /** Returns the unquoted words of a command that has no expansion, redirection or operator. */
  public static Optional<List<String>> literalWords(String command) {
    List<String> words = new ArrayList<>();
    for (ShellToken token : ShellTokenizer.tokenize(command).tokens()) {
      if (!(token instanceof ShellToken.Word word)) {
        return Optional.empty();
      }
      for (WordSegment segment : word.segments()) {
        if (!segment.isTerminated() || !isLiteral(segment.kind(), segment.text(command))) {
          return Optional.empty();
        }
      }
      words.add(word.unquote(command));
    }
    return Optional.of(words);
  }

  private static boolean isLiteral(WordSegment.Kind kind, String text) {
    return switch (kind) {
      case TEXT -> isLiteralWithoutQuotes(text);
      case ESCAPE -> !text.equals("\\\n");
      case SINGLE_QUOTED -> true;
      case DOUBLE_QUOTED -> !text.contains("$") && !text.contains("`") && !text.contains("\\");
      default -> false;
    };
  }

  private static boolean isLiteralWithoutQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 128 && c != '=' && c != ',' && !ShellSafeText.isSafe(c)) {
        return false;
      }
    }
    return true;
  }

  public static SortedSet<String> keywords() {
    return new TreeSet<>(KEYWORDS);
  }
}
