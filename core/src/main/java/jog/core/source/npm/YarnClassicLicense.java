package jog.core.source.npm;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The licence that Yarn 1 infers from a text. Yarn first compares the text with the full wording of
 * five licences, and then looks for keywords. jog knows MIT's wording, and how the others start.
 *
 * @param name empty if the text names none
 * @param isCertain false if the full wording would decide
 */
record YarnClassicLicense(Optional<String> name, boolean isCertain) {
  private record Sign(String license, String text) {}

  private static final String MIT_WORDING =
      """
      permission is hereby granted free of charge to any person obtaining a copy of this \
      software and associated documentation files the software to deal in the software without \
      restriction including without limitation the rights to use copy modify merge publish \
      distribute sublicense and or sell copies of the software and to permit persons to whom the \
      software is furnished to do so subject to the following conditions the above copyright \
      notice and this permission notice shall be included in all copies or substantial portions \
      of the software the software is provided as is without warranty of any kind express or \
      implied including but not limited to the warranties of merchantability fitness for a \
      particular purpose and noninfringement in no event shall the authors or copyright holders \
      be liable for any claim damages or other liability whether in an action of contract tort \
      or otherwise arising from out of or in connection with the software or the use or other \
      dealings in the software""";

  private static final List<String> OTHER_OPENINGS =
      List.of(
          "licensed under the apache license version",
          "apache license version january",
          "redistribution and use in source and binary forms",
          "this is free and unencumbered software");

  private static final List<Sign> KEYWORDS =
      List.of(
          new Sign("Apache", "Apache License"),
          new Sign("BSD", "BSD"),
          new Sign("ISC", "ISC"),
          new Sign("MIT", "MIT"),
          new Sign("Unlicense", "http://unlicense.org/"),
          new Sign("WTFPL", "WANT TO PUBLIC LICENSE"),
          new Sign("WTFPL", "WTFPL"));

  /** The licences whose wording Yarn knows. */
  private static final List<String> IDENTIFIERS =
      List.of("Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "MIT", "Unlicense");

  static YarnClassicLicense inferFrom(String text) {
    String words = toWords(text);
    boolean isCertain = true;
    for (String opening : OTHER_OPENINGS) {
      isCertain &= !words.contains(opening);
    }
    if (words.endsWith(MIT_WORDING)) {
      return new YarnClassicLicense(Optional.of("MIT"), isCertain);
    }
    for (Sign keyword : KEYWORDS) {
      if (endsWord(text, keyword.text())) {
        // The star marks a guess.
        return new YarnClassicLicense(Optional.of(keyword.license() + "*"), isCertain);
      }
    }
    return new YarnClassicLicense(Optional.empty(), isCertain);
  }

  /**
   * Whether a licence file may turn a declared name into an identifier, as {@code BSD} or {@code
   * mit}.
   */
  static boolean mayBeCompleted(String declared) {
    for (String identifier : IDENTIFIERS) {
      if (isShortFor(declared, identifier) && !identifier.equals(declared)) {
        return true;
      }
    }
    return false;
  }

  /** What a declared name becomes. */
  String complete(String declared) {
    String inferred = name.orElse("");
    return IDENTIFIERS.contains(inferred) && isShortFor(declared, inferred) ? inferred : declared;
  }

  private static boolean isShortFor(String declared, String identifier) {
    String start = declared.toLowerCase(Locale.ROOT);
    int suffix = start.endsWith("-like") ? "-like".length() : start.endsWith("*") ? 1 : 0;
    return identifier.regionMatches(true, 0, start, 0, start.length() - suffix);
  }

  private static boolean endsWord(String text, String keyword) {
    for (int at = text.indexOf(keyword); at >= 0; at = text.indexOf(keyword, at + 1)) {
      int end = at + keyword.length();
      char next = end < text.length() && !keyword.endsWith("/") ? text.charAt(end) : ' ';
      if (next >= 128 || (next != '_' && !Character.isLetterOrDigit(next))) {
        return true;
      }
    }
    return false;
  }

  /** The runs of ASCII letters, in lower case and with one space between them. */
  private static String toWords(String text) {
    StringBuilder words = new StringBuilder(" ");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 128 && Character.isLetter(c)) {
        words.append(Character.toLowerCase(c));
      } else if (words.charAt(words.length() - 1) != ' ') {
        words.append(' ');
      }
    }
    return words.toString().strip();
  }
}
