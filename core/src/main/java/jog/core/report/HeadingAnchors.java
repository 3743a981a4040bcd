package jog.core.report;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives the headings of one page, in order, the anchors that GitHub gives them. */
final class HeadingAnchors {
  private static final Pattern DROPPED =
      Pattern.compile("[^\\p{IsAlphabetic}\\p{M}\\p{Nd}\\p{Pc} -]");

  private static final Pattern CASED =
      Pattern.compile("[\\p{IsLowercase}\\p{IsUppercase}\\p{IsTitlecase}]");

  /** What Unicode skips when it looks for the letters around a sigma. */
  private static final Pattern CASE_IGNORABLE =
      Pattern.compile(
          "[\\p{Mn}\\p{Me}\\p{Cf}\\p{Lm}\\p{Sk}'.:\\u00B7\\u0387\\u055F\\u05F4\\u2018\\u2019\\u2024"
              + "\\u2027\\uFE13\\uFE52\\uFE55\\uFF07\\uFF0E\\uFF1A]");

  /** Each anchor that is taken, with the last number that was added to it. */
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  /** The anchor of the next heading, given its text as a reader sees it. */
  String next(String heading) {
    String slug = DROPPED.matcher(toLowerCase(heading)).replaceAll("").replace(' ', '-');
    String anchor = slug;
    while (lastNumbers.putIfAbsent(anchor, 0) != null) {
      anchor = slug + "-" + lastNumbers.merge(slug, 1, Integer::sum);
    }
    return anchor;
  }

  /** Java has its own idea of where a word ends, and so of which sigma is a final one. */
  private static String toLowerCase(String text) {
    int[] characters = text.codePoints().toArray();
    StringBuilder resolved = new StringBuilder();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] != 'Σ') {
        resolved.appendCodePoint(characters[i]);
      } else {
        boolean isFinal =
            hasCasedNeighbor(characters, i, -1) && !hasCasedNeighbor(characters, i, 1);
        resolved.append(isFinal ? 'ς' : 'σ');
      }
    }
    return resolved.toString().toLowerCase(Locale.ROOT);
  }

  private static boolean hasCasedNeighbor(int[] characters, int index, int step) {
    for (int i = index + step; i >= 0 && i < characters.length; i += step) {
      String character = Character.toString(characters[i]);
      if (!CASE_IGNORABLE.matcher(character).matches()) {
        return CASED.matcher(character).matches();
      }
    }
    return false;
  }
}
