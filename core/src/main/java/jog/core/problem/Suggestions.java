package jog.core.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Finds what a mistyped word probably meant. */
public final class Suggestions {
  private static final int MAX_SUGGESTIONS = 4;

  /** The edit distance takes quadratic time and memory. */
  private static final int MAX_COMPARED_LENGTH = 200;

  private Suggestions() {}

  /** The best few known names: those that start with the typed one, then similar spellings. */
  public static List<String> closest(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    int maxEdits = maxEdits(word);
    Map<Integer, List<String>> byRank = new TreeMap<>();
    for (String candidate : known) {
      int rank = rank(word, candidate.toLowerCase(Locale.ROOT), maxEdits);
      if (rank <= maxEdits) {
        byRank.computeIfAbsent(rank, unused -> new ArrayList<>()).add(candidate);
      }
    }
    // Distant matches are offered only when there is no closer one.
    int maxRank = Math.max(1, byRank.keySet().stream().findFirst().orElse(0));
    return byRank.entrySet().stream()
        .filter(entry -> entry.getKey() <= maxRank)
        .flatMap(entry -> entry.getValue().stream())
        .distinct()
        .limit(MAX_SUGGESTIONS)
        .toList();
  }

  /** A "Did you mean" question with the closest names, or the fallback if none is close. */
  public static String hint(String typed, Collection<String> known, String fallback) {
    List<String> closest = closest(typed, known);
    return closest.isEmpty() ? fallback : "Did you mean `" + String.join("` or `", closest) + "`?";
  }

  private static int maxEdits(String word) {
    if (word.length() <= 4) {
      return 1;
    }
    return word.length() <= 8 ? 2 : 3;
  }

  /**
   * Lower is closer. A missing prefix, as in {@code migrate} for {@code db:migrate}, is one edit.
   */
  private static int rank(String word, String candidate, int maxEdits) {
    if (candidate.startsWith(word)) {
      return 0;
    }
    if (candidate.endsWith(":" + word)) {
      return 1;
    }
    if (Math.abs(word.length() - candidate.length()) > maxEdits
        || word.length() > MAX_COMPARED_LENGTH) {
      return Integer.MAX_VALUE;
    }
    return editDistance(word, candidate);
  }

  /** The Levenshtein distance, except that swapping two neighbours is one edit. */
  private static int editDistance(String a, String b) {

    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
