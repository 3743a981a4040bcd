package jog.core.source.make;

import org.jspecify.annotations.Nullable;

/**
 * A text in which the first unescaped {@code %} stands for a stem.
 *
 * @param suffix null if there is no {@code %}, and the prefix is the whole text
 */
record StemPattern(String prefix, @Nullable String suffix) {
  static StemPattern parse(String text) {
    int percent = text.indexOf('%');
    while (percent >= 0 && MakeSyntax.isEscaped(text, percent)) {
      percent = text.indexOf('%', percent + 1);
    }
    return percent < 0
        ? new StemPattern(text.replace("\\%", "%"), null)
        : new StemPattern(
            text.substring(0, percent).replace("\\%", "%"), text.substring(percent + 1));
  }

  boolean hasStem() {
    return suffix != null;
  }

  boolean matchesAnything() {
    return prefix.isEmpty() && "".equals(suffix);
  }

  /** What the {@code %} matches in a word; null if the word does not match. */
  @Nullable String stemOf(String word) {
    if (suffix == null) {
      return word.equals(prefix) ? "" : null;
    }
    int end = word.length() - suffix.length();
    return end >= prefix.length() && word.startsWith(prefix) && word.endsWith(suffix)
        ? word.substring(prefix.length(), end)
        : null;
  }

  String withStem(String stem) {
    return suffix == null ? prefix : prefix + stem + suffix;
  }
}
