package jog.tui.widget;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One word of a filter, and how well it matches a text. A substring always scores higher than a
 * fuzzy match, where other characters separate the typed ones.
 *
 * @param text in lower case and without operators; empty if only operators were typed
 * @param exact whether fuzzy matches are ruled out
 */
record FilterTerm(String text, boolean exact, boolean atStart, boolean atEnd, boolean negated) {
  static final int NO_MATCH = Integer.MIN_VALUE;

  private static final int SUBSTRING_SCORE = 3000;
  private static final int WHOLE_NAME_BONUS = 1000;
  private static final int WORD_START_BONUS = 500;
  private static final int TEXT_START_BONUS = 200;

  private static final int FUZZY_SCORE = 1000;
  private static final int FUZZY_FIRST_AT_WORD_START_BONUS = 100;
  private static final int FUZZY_WORD_START_BONUS = 60;
  private static final int FUZZY_ADJACENT_BONUS = 40;
  private static final int MAX_GAP_PENALTY = 30;

  static FilterTerm parse(String word) {
    boolean negated = word.startsWith("!");
    String text = negated ? word.substring(1) : word;
    boolean atStart = text.startsWith("^");
    boolean quoted = text.startsWith("'");
    if (atStart || quoted) {
      text = text.substring(1);
    }
    boolean atEnd = text.length() > 1 && text.endsWith("$");
    if (atEnd) {
      text = text.substring(0, text.length() - 1);
    }
    return new FilterTerm(text, quoted || negated || atStart || atEnd, atStart, atEnd, negated);
  }

  /**
   * Returns the score of the match, or {@link #NO_MATCH}. Negation is left to the caller.
   *
   * @param isName whether the field is an item's name, and not a longer text such as its
   *     description
   * @param matched if not null, receives the indexes of the matching characters
   */
  int score(String field, boolean isName, @Nullable BitSet matched) {
    int start = substringStart(field);
    int end = start + text.length();
    if (!field.startsWith(text, start) || (atEnd && end != field.length())) {
      return exact ? NO_MATCH : fuzzyScore(field, isName, matched);
    }
    if (matched != null) {
      matched.set(start, end);
    }
    return SUBSTRING_SCORE
        + (isWordStart(field, start) ? WORD_START_BONUS : 0)
        + (start == 0 ? TEXT_START_BONUS : 0)
        + (isName && text.length() == field.length() ? WHOLE_NAME_BONUS : 0);
  }

  /** Where to look for the text: at its anchor, or else preferably at the start of a word. */
  private int substringStart(String field) {
    if (atStart) {
      return 0;
    }
    if (atEnd) {
      return field.length() - text.length();
    }
    int first = field.indexOf(text);
    for (int start = first; start >= 0; start = field.indexOf(text, start + 1)) {
      if (isWordStart(field, start)) {
        return start;
      }
    }
    return first;
  }

  private int fuzzyScore(String field, boolean isName, @Nullable BitSet matched) {
    char first = text.charAt(0);
    for (int start = field.indexOf(first); start >= 0; start = field.indexOf(first, start + 1)) {
      int score = FUZZY_SCORE + (isWordStart(field, start) ? FUZZY_FIRST_AT_WORD_START_BONUS : 0);
      int last = start;
      for (int i = 1; i < text.length(); i++) {
        int next = field.indexOf(text.charAt(i), last + 1);
        if (next < 0) {
          return NO_MATCH;
        }
        score += stepScore(field, last, next);
        last = next;
      }
      // A long text contains almost any letters in order, so there they must be close together.
      if (isName || last - start < 2 * text.length()) {
        if (matched != null) {
          markFuzzyMatch(field, start, matched);
        }
        return Math.min(score, SUBSTRING_SCORE - 1);
      }
    }
    return NO_MATCH;
  }

  private static int stepScore(String field, int previous, int next) {
    if (next == previous + 1) {
      return FUZZY_ADJACENT_BONUS;
    }
    return isWordStart(field, next)
        ? FUZZY_WORD_START_BONUS
        : -Math.min(MAX_GAP_PENALTY, next - previous);
  }

  private void markFuzzyMatch(String field, int start, BitSet matched) {
    int index = start - 1;
    for (int i = 0; i < text.length(); i++) {
      index = field.indexOf(text.charAt(i), index + 1);
      matched.set(index);
    }
  }

  private static boolean isWordStart(String field, int index) {
    return index == 0 || !Character.isLetterOrDigit(field.charAt(index - 1));
  }
}
