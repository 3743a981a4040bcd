package jog.core.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import jog.core.problem.RefusalException;

/**
 * Quoting for Windows' cmd: first as programs split their command line, then with a caret before
 * each sign that cmd itself would act on.
 *
 * @param isBatchFile tells whether a command's first word is a {@code .cmd} or {@code .bat} file
 */
public record CmdQuoting(Predicate<String> isBatchFile) implements Quoting {
  @Override
  public String fill(
      String command,
      List<Placeholders.Placeholder> slots,
      Function<Placeholders.Placeholder, Substitution> fillings) {
    return Placeholders.replace(
        command,
        slots,
        slot -> {
          String before = command.substring(0, slot.start());
          Substitution substitution = fillings.apply(slot);
          boolean plainPlace =
              before.chars().filter(c -> c == '"').count() % 2 == 0
                  && before.chars().noneMatch(c -> "&|(^%!".indexOf(c) >= 0);
          return plainPlace && substitution instanceof Substitution.Words words
              ? words(command, words.words())
              : ShellSafeText.substitute(
                  slot.name(), substitution, "inside quotes or after an operator of cmd");
        });
  }

  @Override
  public String appendArguments(String command, List<String> arguments) {
    return arguments.isEmpty() ? command : command + " " + words(command, arguments);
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

  private String words(String command, List<String> words) {
    String line = command.strip();
    boolean twice =
        isBatchFile.test(line.startsWith("\"") ? line.split("\"", -1)[1] : line.split("\\s")[0]);
    return words.stream()
        .map(
            word ->
                word.isEmpty()
                    ? "\"\""
                    : twice ? careted(careted(quoted(word))) : careted(quoted(word)))
        .collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    if (word.contains("\n") || word.contains("\r")) {
      throw new RefusalException("cmd cannot pass on a line break", "Give the text in a file.");
    }
    return word.matches("[^ \t\u000B\"]*")
        ? word
        : "\""
            + word.replaceAll("(\\\\*+)\"", "$1$1\\\\\"").replaceFirst("(\\\\++)\\z", "$1$1")
            + "\"";
  }

  private static String careted(String text) {
    return text.replaceAll("[ !%^&()<>|\"]", "^$0");
  }
}
