package jog.core.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import jog.core.shell.PlaceholderContext.Safe;
import jog.core.shell.Placeholders.Placeholder;
import jog.core.text.RawBytes;

/** Quoting for POSIX shells, such as sh, bash and zsh. */
public record PosixQuoting() implements Quoting {
  /** Returns the text as one literal word, in quotes only if it needs them. */
  public static String quoteIfNeeded(String text) {
    // `a=b` could be an assignment, but `--a=b` cannot.
    boolean safe = ShellSafeText.isSafe(text.startsWith("-") ? text.replace('=', '-') : text);
    return safe && !text.isEmpty() && !SimpleCommand.isKeyword(text) ? text : quote(text);
  }

  /**
   * As {@link #quoteIfNeeded}, with backslashes outside the quotes, where fish reads them alike.
   */
  public static String quoteForFishToo(String text) {
    if (!text.contains("\\")) {
      return quoteIfNeeded(text);
    }
    StringJoiner parts = new StringJoiner("\\\\");
    for (String part : text.split("\\\\", -1)) {
      parts.add(part.isEmpty() ? "" : quote(part));
    }
    return parts.toString();
  }

  /** Returns the texts as literal words, separated by spaces. */
  public static String joinWords(List<String> texts) {
    StringJoiner joined = new StringJoiner(" ");
    for (String text : texts) {
      joined.add(quoteIfNeeded(text));
    }
    return joined.toString();
  }

  /** Returns the text as one literal word in single quotes. */
  public static String quote(String text) {
    return "'" + escapeInSingleQuotes(text) + "'";
  }

  @Override
  public String fill(
      String command,
      List<Placeholder> placeholders,
      Function<Placeholder, Substitution> substitutions) {
    if (placeholders.isEmpty()) {
      return command;
    }
    PosixContextFinder contexts = new PosixContextFinder(command, placeholders);
    return Placeholders.replace(
        command,
        placeholders,
        placeholder ->
            substitute(
                command,
                placeholder,
                contexts.contextOf(placeholder),
                substitutions.apply(placeholder)));
  }

  private static String substitute(
      String command,
      Placeholder placeholder,
      PlaceholderContext context,
      Substitution substitution) {
    if (context instanceof PlaceholderContext.Unsafe unsafe) {
      return ShellSafeText.substitute(placeholder.name(), substitution, unsafe);
    } else if (context == Safe.COMMENT) {
      return command.substring(placeholder.start(), placeholder.end());
    } else if (substitution instanceof Substitution.Secret secret) {
      return referTo(secret.variable(), context);
    } else if (substitution instanceof Substitution.Words value) {
      return quoteValue(command, placeholder, context, value);
    }
    return Placeholders.format(placeholder.name());
  }

  private static String referTo(String variable, PlaceholderContext context) {
    String reference = "${" + variable + "}";
    if (context == Safe.DOUBLE_QUOTES) {
      return reference;
    }
    return context == Safe.SINGLE_QUOTES ? "'\"" + reference + "\"'" : "\"" + reference + "\"";
  }

  private static String quoteValue(
      String command,
      Placeholder placeholder,
      PlaceholderContext context,
      Substitution.Words value) {
    if (context == Safe.SINGLE_QUOTES) {
      return escapeInSingleQuotes(value.text());
    }
    boolean continuesName = continuesName(command, placeholder.start());
    if (context == Safe.DOUBLE_QUOTES) {
      return (continuesName ? "\"\"" : "") + escapeInDoubleQuotes(value.text());
    }
    // Unquoted, it could become a file descriptor, or the name of a variable or function.
    boolean precedesSyntax =
        placeholder.end() < command.length()
            && "<>=(".indexOf(command.charAt(placeholder.end())) >= 0;
    StringJoiner words = new StringJoiner(" ");
    for (String word : value.words()) {
      words.add(continuesName || precedesSyntax ? quote(word) : quoteIfNeeded(word));
    }
    return words.toString();
  }

  /** Whether letters at this offset would become part of a {@code $name} or {@code ~name}. */
  private static boolean continuesName(String command, int offset) {
    int start = offset;
    while (start > 0
        && (Character.isLetterOrDigit(command.charAt(start - 1))
            || command.charAt(start - 1) == '_')) {
      start--;
    }
    return start > 0 && (command.charAt(start - 1) == '$' || command.charAt(start - 1) == '~');
  }

  private static String escapeInSingleQuotes(String text) {
    return escapeRawBytes(text.replace("'", "'\\''"), "'\"", "\"'");
  }

  private static String escapeInDoubleQuotes(String text) {
    String escaped =
        text.replace("\\", "\\\\").replace("\"", "\\\"").replace("$", "\\$").replace("`", "\\`");
    return escapeRawBytes(escaped, "", "");
  }

  /** Has printf produce each byte that is not UTF-8, since Java cannot pass one to a process. */
  private static String escapeRawBytes(String text, String before, String after) {
    if (!RawBytes.containsRaw(text)) {
      return text;
    }
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (RawBytes.isRaw(c)) {
        escaped.append(before + "$(printf '\\" + Integer.toOctalString(c & 0xFF) + "')" + after);
      } else {
        escaped.appendCodePoint(c);
      }
    }
    return escaped.toString();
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

  /**
   * Removes the comments and line breaks that end a command. Appended arguments would be lost in a
   * comment, or become a command of their own after a line break.
   */
  public static String withoutTrailingComments(String command) {
    TokenizedCommand tokenized = ShellTokenizer.tokenize(command);
    List<ShellToken> tokens = tokenized.tokens();
    int count = tokens.size();
    // The first token stays, so that arguments after nothing but a comment stay in that comment.
    while (count > 1
        && tokens.get(count - 1).start() < tokenized.ambiguousFrom()
        && isCommentOrLineBreak(tokens.get(count - 1))) {
      count--;
    }
    if (count == tokens.size()) {
      return command;
    }
    return command.substring(0, tokens.get(count - 1).end());
  }

  private static boolean isCommentOrLineBreak(ShellToken token) {
    return token instanceof ShellToken.Comment
        || (token instanceof ShellToken.Operator operator && operator.symbol().equals("\n"));
  }

  /** Whether appended arguments would land in a here-document, or right after its delimiter. */
  public static boolean endsWithHereDocument(String command) {
    List<ShellToken> tokens = ShellTokenizer.tokenize(command).tokens();
    return !tokens.isEmpty()
        && tokens.get(tokens.size() - 1) instanceof ShellToken.HereDocument document
        && (document.start() < document.end() || command.endsWith("\n"));
  }

  /** Whether every shell lets a script export a variable of this name. bash reserves a few. */
  public static boolean isExportable(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!ShellTokenizer.isNameCharacter(c) || (i == 0 && Character.isDigit(c))) {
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
