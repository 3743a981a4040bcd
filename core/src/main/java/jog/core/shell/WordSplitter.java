package jog.core.shell;

import java.util.ArrayList;
import java.util.List;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/** Splits text into words as a shell would, with quotes and comments, and expands nothing. */
public final class WordSplitter {
  private WordSplitter() {}

  public static List<String> split(String text, @Nullable Location at) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote == 0
          && (Character.isWhitespace(c)
              || (c == '#' && word == null)
              || text.startsWith("\\\n", i))) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
        i = c != '#' ? i : text.indexOf('\n', i) < 0 ? text.length() : text.indexOf('\n', i);
        continue;
      }
      word = word == null ? new StringBuilder() : word;
      if (c == '\\'
          && i + 1 < text.length()
          && (quote == 0 || (quote == '"' && "\"\\$`".indexOf(text.charAt(i + 1)) >= 0))) {
        word.append(text.charAt(++i));
      } else if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
        quote = quote == 0 ? c : 0;
      } else {
        word.append(c);
      }
    }
    if (quote != 0 || text.indexOf('\0') >= 0) {
      throw new RefusalException(
          at, quote != 0 ? "a quote is never closed" : "a command cannot hold a NUL character", "");
    } else if (word != null) {
      words.add(word.toString());
    }
    return words;
  }
}
