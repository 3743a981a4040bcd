package jog.core.report.calls;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import jog.core.shell.ShellToken;
import jog.core.shell.WordSegment;

/**
 * A word of a command.
 *
 * @param text without its quotes
 * @param isLiteral false if the shell or a template fills something in
 * @param assignedName the name in {@code NAME=value}
 */
record Word(String text, String written, boolean isLiteral, Optional<String> assignedName) {
  Word(String text, String written, boolean isLiteral) {
    this(text, written, isLiteral, Optional.empty());
  }

  static Word of(ShellToken.Word word, String command) {
    String written = word.text(command);
    return new Word(
        word.unquote(command),
        written,
        isLiteral(word.segments()) && !written.contains("{{") && !written.startsWith("~"),
        word.assignedName(command));
  }

  private static boolean isLiteral(List<WordSegment> segments) {
    for (WordSegment segment : segments) {
      boolean isText =
          switch (segment.kind()) {
            case TEXT, ESCAPE, SINGLE_QUOTED -> true;
            case DOUBLE_QUOTED -> isLiteral(segment.segments());
            default -> false;
          };
      if (!isText || !segment.isTerminated()) {
        return false;
      }
    }
    return true;
  }

  static String join(Collection<Word> words) {
    return words.stream().map(Word::written).collect(Collectors.joining(" "));
  }

  boolean is(String other) {
    return isLiteral && text.equals(other);
  }

  boolean isFlag() {
    return text.startsWith("-");
  }

  /** Whether it is sure to be one word that is no flag. */
  boolean isName() {
    return isLiteral && !isFlag() && !text.isEmpty();
  }
}
