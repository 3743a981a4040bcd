package jog.app.repl;

import java.util.regex.Pattern;
import jog.core.shell.ShellLine;

/**
 * One command of a line, split around its name. Joined, the three texts are what was typed.
 *
 * @param assignments the leading {@code NAME=value} words
 * @param name the first word after them, with its quotes
 * @param rest the arguments, pipes and redirections
 */
record TypedCommand(String assignments, String name, String rest) {
  private static final Pattern ASSIGNMENT = Pattern.compile("[A-Za-z_]\\w*=.*", Pattern.DOTALL);

  static TypedCommand parse(String text) {
    String remaining = text;
    String word = ShellLine.firstWord(remaining);
    while (ASSIGNMENT.matcher(word).matches()) {
      remaining = remaining.substring(word.length()).stripLeading();
      word = ShellLine.firstWord(remaining);
    }
    return new TypedCommand(
        text.substring(0, text.length() - remaining.length()),
        word,
        remaining.substring(word.length()));
  }

  /** The command's text, with other text in place of its name. */
  String textWithName(String replacement) {
    return assignments + replacement + rest;
  }

  /** The rest, split into the arguments and the redirections. */
  ShellLine.Part arguments() {
    // The placeholder name stops a first argument such as `if` from being read as a keyword.
    ShellLine.Part whole = new ShellLine("_" + rest).parts().get(0);
    return new ShellLine.Part(
        whole.join(), 0, whole.text().substring(1), whole.redirectionStart() - 1);
  }
}
