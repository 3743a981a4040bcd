package jog.core.shell;

import java.util.ArrayList;
import java.util.List;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/** Splits text into words with a shell's quotes and comments, but no operators or expansions. */
public final class WordSplitter {
  private WordSplitter() {}

  /** As {@link #split}, for words that were typed: a {@code #} is a character like any other. */
  public static List<String> splitWithoutComments(String text) {
    for (ShellToken token : ShellTokenizer.tokenizeWords(text)) {
      if (token instanceof ShellToken.Comment) {
        return splitWithoutComments(
            text.substring(0, token.start()) + "\\" + text.substring(token.start()));
      }
    }
    return split(text, null);
  }

  /** Returns the words without their quotes. Refuses an unclosed quote or a NUL character. */
  public static List<String> split(String text, @Nullable Location location) {
    List<String> words = new ArrayList<>();
    for (ShellToken token : ShellTokenizer.tokenizeWords(text)) {
      if (token instanceof ShellToken.Word word) {
        WordSegment last = word.segments().get(word.segments().size() - 1);
        // A backslash at the very end stands for itself.
        if (!last.isTerminated() && last.kind() != WordSegment.Kind.ESCAPE) {
          throw new RefusalException(location, new ShellProblem.UnclosedQuote());
        }
        words.add(word.unquote(text));
      }
    }
    if (text.indexOf('\0') >= 0) {
      throw new RefusalException(location, new ShellProblem.NulInCommand());
    }
    return words;
  }
}
