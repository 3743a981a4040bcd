package jog.tui.widget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import jog.core.text.Line;
import jog.core.text.Style;
import org.jspecify.annotations.Nullable;

/**
 * What was typed to narrow a list: fuzzy words, or {@code 'exact}, {@code ^start}, {@code end$},
 * {@code !not}.
 */
public final class FuzzyFilter {
  public static final int NO_MATCH = Integer.MIN_VALUE;

  /** A match in an earlier field beats any in a later one. */
  private static final int FIELD = 10_000;

  private record Term(String text, boolean exact, boolean start, boolean end, boolean negated) {}

  private final List<Term> terms = new ArrayList<>();

  public FuzzyFilter(String typed) {
    for (String word : folded(typed).split("\\s+")) {
      boolean negated = word.startsWith("!");
      String text = word.substring(negated ? 1 : 0);
      boolean start = text.startsWith("^");
      boolean exact = text.startsWith("'");
      text = text.substring(start || exact ? 1 : 0);
      boolean end = text.length() > 1 && text.endsWith("$");
      if (!text.isEmpty()) {
        terms.add(
            new Term(
                text.substring(0, text.length() - (end ? 1 : 0)),
                exact || negated,
                start,
                end,
                negated));
      }
    }
  }

  /** In lower case, and of the same length, so that indexes fit the original. */
  public static String folded(String text) {
    char[] folded = text.toCharArray();
    for (int i = 0; i < folded.length; i++) {
      folded[i] = Character.toLowerCase(folded[i]);
    }
    return new String(folded);
  }

  public boolean isEmpty() {
    return terms.isEmpty();
  }

  /**
   * The items that match, best first; equals keep their order.
   *
   * @param fields of each item, {@link #folded}, its name first
   */
  public <T> List<T> apply(List<T> items, List<List<String>> fields) {
    long[] ranked = new long[items.size()];
    int count = 0;
    for (int i = 0; i < items.size(); i++) {
      int score = score(fields.get(i));
      if (score != NO_MATCH) {
        ranked[count++] = ((long) -score << 32) | i;
      }
    }
    Arrays.sort(ranked, 0, count);
    List<T> matching = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      matching.add(items.get((int) ranked[i]));
    }
    return matching;
  }

  /** The line with what matches in it marked. */
  public Line highlighted(Line line, boolean isName) {
    BitSet marks = new BitSet();
    String text = folded(line.plain());
    for (Term term : terms) {
      if (!term.negated) {
        match(term, text, isName, marks);
      }
    }
    Line marked = line;
    for (int from = marks.nextSetBit(0);
        from >= 0;
        from = marks.nextSetBit(marks.nextClearBit(from))) {
      marked = marked.restyled(from, marks.nextClearBit(from), Style.MATCH);
    }
    return marked;
  }

  /** Whether the text shows why an item matches, given that its name does not. */
  public boolean explains(String name, String text) {
    return score(List.of(folded(name), folded(text))) != NO_MATCH;
  }

  private int score(List<String> fields) {
    int total = 0;
    for (Term term : terms) {
      int score = NO_MATCH;
      for (int i = 0; i < fields.size() && score == NO_MATCH; i++) {
        score = match(term, fields.get(i), i == 0, null);
        score = score == NO_MATCH ? score : score - i * FIELD;
      }
      if (term.negated != (score == NO_MATCH)) {
        return NO_MATCH;
      }
      total += term.negated ? 0 : score;
    }
    return total;
  }

  private static int match(Term term, String text, boolean isName, @Nullable BitSet marks) {
    int length = term.text.length();
    int at = term.start ? 0 : term.end ? text.length() - length : bestOccurrence(term.text, text);
    if (text.startsWith(term.text, at) && (!term.end || at + length == text.length())) {
      if (marks != null) {
        marks.set(at, at + length);
      }
      return 3000
          + (startsWord(text, at) ? 500 : 0)
          + (at == 0 ? 200 : 0)
          + (isName && length == text.length() ? 1000 : 0);
    }
    return term.exact || term.start || term.end
        ? NO_MATCH
        : scattered(term.text, text, isName, marks);
  }

  private static int bestOccurrence(String word, String text) {
    int first = text.indexOf(word);
    for (int at = first; at >= 0; at = text.indexOf(word, at + 1)) {
      if (startsWord(text, at)) {
        return at;
      }
    }
    return first;
  }

  /** In a long text nearly any letters occur in order, so there they must stand close together. */
  private static int scattered(String word, String text, boolean isName, @Nullable BitSet marks) {
    for (int from = text.indexOf(word.charAt(0));
        from >= 0;
        from = text.indexOf(word.charAt(0), from + 1)) {
      int end = from;
      int score = startsWord(text, from) ? 1100 : 1000;
      for (int i = 1; i < word.length() && end >= 0; i++) {
        int next = text.indexOf(word.charAt(i), end + 1);
        score +=
            next == end + 1
                ? 40
                : next > 0 && startsWord(text, next) ? 60 : -Math.min(30, next - end);
        end = next;
      }
      if (end < 0) {
        break;
      } else if (isName || end - from < 2 * word.length()) {
        for (int i = 0, at = from - 1; marks != null && i < word.length(); i++) {
          at = text.indexOf(word.charAt(i), at + 1);
          marks.set(at);
        }
        return Math.min(score, 2999);
      }
    }
    return NO_MATCH;
  }

  private static boolean startsWord(String text, int at) {
    return at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1));
  }
}
