package jog.core.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Finds what a mistyped word probably meant. */
public final class Suggestions {
  private static final int MOST = 4;

  private Suggestions() {}

  /** The best few of the known words: those that start with the typed one, then close spellings. */
  public static List<String> closest(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    int allowed = word.length() <= 4 ? 1 : word.length() <= 8 ? 2 : 3;
    Map<Integer, List<String>> ranked = new TreeMap<>();
    for (String candidate : known) {
      String other = candidate.toLowerCase(Locale.ROOT);
      int rank =
          other.startsWith(word)
              ? 0
              : other.endsWith(":" + word) ? 1 : distance(word, other, allowed);
      if (rank <= allowed) {
        ranked.computeIfAbsent(rank, unused -> new ArrayList<>()).add(candidate);
      }
    }
    // Beside a near miss, a far one is only noise.
    int worst = Math.max(1, ranked.keySet().stream().findFirst().orElse(0));
    return ranked.entrySet().stream()
        .filter(rank -> rank.getKey() <= worst)
        .flatMap(rank -> rank.getValue().stream())
        .distinct()
        .limit(MOST)
        .toList();
  }

  /** A question that offers the nearest words, or else the fallback. */
  public static String hint(String typed, Collection<String> known, String fallback) {
    List<String> near = closest(typed, known);
    return near.isEmpty() ? fallback : "Did you mean `" + String.join("` or `", near) + "`?";
  }

  /** Edits between two words, where swapping neighbours is one edit. */
  private static int distance(String a, String b, int allowed) {
    if (Math.abs(a.length() - b.length()) > allowed || a.length() > 200) {
      return Integer.MAX_VALUE;
    }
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
