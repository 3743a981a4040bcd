package jog.core.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import jog.core.problem.RefusalException;
import jog.core.shell.Placeholders.Placeholder;

/**
 * Quoting for Windows' cmd. An argument is first quoted by the rules with which programs split
 * their command line. Then each character that cmd itself would act on is escaped with a caret.
 *
 * @param isBatchFile tells whether a command's first word is a {@code .cmd} or {@code .bat} file
 */
public record CmdQuoting(Predicate<String> isBatchFile) implements Quoting {
  @Override
  public String fill(
      String command,
      List<Placeholder> placeholders,
      Function<Placeholder, Substitution> substitutions) {
    return Placeholders.replace(
        command,
        placeholders,
        placeholder -> {
          Substitution substitution = substitutions.apply(placeholder);
          if (substitution instanceof Substitution.Words value
              && canQuoteAfter(command.substring(0, placeholder.start()))) {
            return quoteArguments(command, value.words());
          }
          return ShellSafeText.substitute(
              placeholder.name(),
              substitution,
              PlaceholderContext.UnsafeSyntax.CMD_QUOTES_OR_OPERATOR);
        });
  }

  private static boolean canQuoteAfter(String prefix) {
    return prefix.chars().filter(c -> c == '"').count() % 2 == 0
        && prefix.chars().noneMatch(c -> "&|(^%!".indexOf(c) >= 0);
  }

  @Override
  public String appendArguments(String command, List<String> arguments) {
    return arguments.isEmpty() ? command : command + " " + quoteArguments(command, arguments);
  }

  @Override
  public String joinLines(List<String> lines) {
    return String.join(" && ", lines);
  }

  /** With {@code /s}, cmd drops the outer quotes and keeps the rest as it is. */
  @Override
  public List<String> invocation(Shell shell, String script) {
    List<String> words = new ArrayList<>(shell.words());
    words.addAll(List.of("/d", "/s", "/c", "\"" + script + "\""));
    return words;
  }

  private String quoteArguments(String command, List<String> arguments) {
    // cmd parses the arguments of a batch file a second time.
    boolean parsedTwice = isBatchFile.test(programOf(command.strip()));
    return arguments.stream()
        .map(argument -> quoteArgument(argument, parsedTwice))
        .collect(Collectors.joining(" "));
  }

  private static String programOf(String command) {
    return command.startsWith("\"") ? command.split("\"", -1)[1] : command.split("\\s")[0];
  }

  private static String quoteArgument(String argument, boolean parsedTwice) {
    if (argument.isEmpty()) {
      return "\"\"";
    }
    String escaped = escapeForCmd(quoteForProgram(argument));
    return parsedTwice ? escapeForCmd(escaped) : escaped;
  }

  private static String quoteForProgram(String word) {
    if (word.contains("\n") || word.contains("\r")) {
      throw new RefusalException(new ShellProblem.LineBreakInCmdArgument());
    }
    // Backslashes are doubled only before a quote, the closing one included.
    return word.matches("[^ \t\u000B\"]*")
        ? word
        : "\""
            + word.replaceAll("(\\\\*+)\"", "$1$1\\\\\"").replaceFirst("(\\\\++)\\z", "$1$1")
            + "\"";
  }

  private static String escapeForCmd(String text) {
    return text.replaceAll("[ !%^&()<>|\"]", "^$0");
  }
}
