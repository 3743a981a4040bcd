package jog.tui.widget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import jog.core.text.Line;
import jog.core.text.Style;

/**
 * Filters and ranks a list by a query. Each word of the query must match: fuzzily, or as {@code
 * 'exact}, {@code ^start}, {@code end$} or {@code !not}. Case is ignored.
 */
public final class FuzzyFilter {
  /** Larger than any term's score, so a match in an earlier field beats any in a later one. */
  private static final int LATER_FIELD_PENALTY = 10_000;

  private final List<FilterTerm> terms = new ArrayList<>();

  public FuzzyFilter(String query) {
    for (String word : foldCase(query).split("\\s+")) {
      FilterTerm term = FilterTerm.parse(word);
      if (!term.text().isEmpty()) {
        terms.add(term);
      }
    }
  }

  /** Converts to lower case without changing the length, so that indexes fit the original. */
  public static String foldCase(String text) {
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
   * Returns the items that match, best first. Items with equal scores keep their order.
   *
   * @param fields for each item, its name and then its other texts, all after {@link #foldCase}
   */
  public <T> List<T> apply(List<T> items, List<List<String>> fields) {
    // Packing the negated score above the index allows a primitive sort, which long lists need.
    long[] ranked = new long[items.size()];
    int count = 0;
    for (int i = 0; i < items.size(); i++) {
      int score = score(fields.get(i));
      if (score != FilterTerm.NO_MATCH) {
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

  /** Whether an item with only this name and this other text would match. */
  public boolean matches(String name, String detail) {
    return score(List.of(foldCase(name), foldCase(detail))) != FilterTerm.NO_MATCH;
  }

  /** Highlights the matching characters of an item's name. */
  public Line highlightName(Line name) {
    return highlightName(name, Style.MATCH);
  }

  public Line highlightName(Line name, Style style) {
    return highlight(name, /* isName= */ true, style);
  }

  /** Highlights the matching characters of a description or a command. */
  public Line highlightDetail(Line detail) {
    return highlight(detail, /* isName= */ false, Style.MATCH);
  }

  private Line highlight(Line line, boolean isName, Style style) {
    BitSet matched = new BitSet();
    String text = foldCase(line.plain());
    for (FilterTerm term : terms) {
      if (!term.negated()) {
        term.score(text, isName, matched);
      }
    }
    Line highlighted = line;
    int start = matched.nextSetBit(0);
    while (start >= 0) {
      int end = matched.nextClearBit(start);
      highlighted = highlighted.restyled(start, end, style);
      start = matched.nextSetBit(end);
    }
    return highlighted;
  }

  private int score(List<String> fields) {
    int total = 0;
    for (FilterTerm term : terms) {
      int score = scoreFirstMatchingField(term, fields);
      boolean found = score != FilterTerm.NO_MATCH;
      if (found == term.negated()) {
        return FilterTerm.NO_MATCH;
      }
      if (found) {
        total += score;
      }
    }
    return total;
  }

  private static int scoreFirstMatchingField(FilterTerm term, List<String> fields) {
    for (int i = 0; i < fields.size(); i++) {
      int score = term.score(fields.get(i), /* isName= */ i == 0, null);
      if (score != FilterTerm.NO_MATCH) {
        return score - i * LATER_FIELD_PENALTY;
      }
    }
    return FilterTerm.NO_MATCH;
  }
}
