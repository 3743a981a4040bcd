package jog.core.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import jog.core.text.RawBytes;

/** Quoting for sh, bash, zsh and their kin. */
public record PosixQuoting() implements Quoting {
  /** One literal word, quoted only where it has to be. */
  public static String quoteIfNeeded(String text) {
    boolean option = text.startsWith("-") && ShellSafeText.isSafe(text.replace('=', '-'));
    return !text.isEmpty()
            && (option || ShellSafeText.isSafe(text))
            && !SimpleCommand.isKeyword(text)
        ? text
        : quote(text);
  }

  public static String joinWords(List<String> texts) {
    StringJoiner joined = new StringJoiner(" ");
    for (String text : texts) {
      joined.add(quoteIfNeeded(text));
    }
    return joined.toString();
  }

  public static String quote(String text) {
    return "'" + insideSingleQuotes(text) + "'";
  }

  @Override
  public String fill(
      String command,
      List<Placeholders.Placeholder> slots,
      Function<Placeholders.Placeholder, Substitution> fillings) {
    Map<Integer, PosixScanner.Context> contexts = PosixScanner.contexts(command, slots);
    return Placeholders.replace(
        command,
        slots,
        slot ->
            filled(
                command,
                slot,
                contexts.getOrDefault(slot.start(), PosixScanner.Context.UNCLEAR),
                fillings.apply(slot)));
  }

  private static String filled(
      String command,
      Placeholders.Placeholder slot,
      PosixScanner.Context context,
      Substitution substitution) {
    if (context == PosixScanner.Context.COMMENT) {
      return command.substring(slot.start(), slot.end());
    } else if (context.isQuotable() && substitution instanceof Substitution.Secret secret) {
      String reference = "${" + secret.variable() + "}";
      return switch (context) {
        case SINGLE_QUOTES -> "'\"" + reference + "\"'";
        case DOUBLE_QUOTES -> reference;
        default -> "\"" + reference + "\"";
      };
    } else if (context.isQuotable() && substitution instanceof Substitution.Words words) {
      boolean joins = continuesName(command, slot.start());
      return switch (context) {
        case SINGLE_QUOTES -> insideSingleQuotes(words.text());
        case DOUBLE_QUOTES -> (joins ? "\"\"" : "") + insideDoubleQuotes(words.text());
        default ->
            joins
                    || (slot.end() < command.length()
                        && "<>=(".indexOf(command.charAt(slot.end())) >= 0)
                ? words.words().stream().map(PosixQuoting::quote).collect(Collectors.joining(" "))
                : joinWords(words.words());
      };
    }
    return ShellSafeText.substitute(slot.name(), substitution, context.place());
  }

  /** Whether letters put here would lengthen a {@code $name} or {@code ~name}. */
  private static boolean continuesName(String command, int at) {
    int start = at;
    while (start > 0
        && (Character.isLetterOrDigit(command.charAt(start - 1))
            || command.charAt(start - 1) == '_')) {
      start--;
    }
    return start > 0 && (command.charAt(start - 1) == '$' || command.charAt(start - 1) == '~');
  }

  private static String insideSingleQuotes(String text) {
    return withRawBytes(text.replace("'", "'\\''"), "'\"", "\"'");
  }

  private static String insideDoubleQuotes(String text) {
    return withRawBytes(
        text.replace("\\", "\\\\").replace("\"", "\\\"").replace("$", "\\$").replace("`", "\\`"),
        "",
        "");
  }

  private static String withRawBytes(String text, String open, String close) {
    if (!RawBytes.occurIn(text)) {
      return text;
    }
    StringBuilder spelled = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                spelled.append(
                    RawBytes.isRaw(c)
                        ? open + "$(printf '\\" + Integer.toOctalString(c & 255) + "')" + close
                        : Character.toString(c)));
    return spelled.toString();
  }

  @Override
  public String appendArguments(String command, List<String> arguments) {
    return arguments.isEmpty() ? command : command + " " + joinWords(arguments);
  }

  @Override
  public String joinLines(List<String> lines) {
    // Not `&&`, which would bind to a line's own `||` or be lost in its comment.
    return String.join("\ncase $? in 0) ;; *) exit $? ;; esac\n", lines);
  }

  @Override
  public List<String> invocation(Shell shell, String script) {
    List<String> words = new ArrayList<>(shell.words());
    words.add("-c");
    words.add(script);
    return words;
  }

  /** The command less a comment at its very end, which would swallow arguments. */
  public static String withoutLastComment(String command) {
    return command.substring(0, PosixScanner.lastComment(command));
  }

  /** Whether every shell lets a script export this name. bash keeps a few to itself. */
  public static boolean isExportable(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '_'
          && (c > 127 || !(i == 0 ? Character.isLetter(c) : Character.isLetterOrDigit(c)))) {
        return false;
      }
    }
    return switch (name) {
      case "",
          "UID",
          "EUID",
          "PPID",
          "SHELLOPTS",
          "BASHOPTS",
          "BASH_VERSINFO",
          "GROUPS",
          "RANDOM",
          "SECONDS",
          "LINENO",
          "OPTIND",
          "IFS" ->
          false;
      default -> true;
    };
  }
}
