package jog.app.repl.js;

import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.problem.BoundedRegex;

/** A regular expression that accepts Go's syntax for named groups and for replacements. */
final class GoRegex {
  /** Matches {@code ${name}}, {@code $1}, {@code $name} and {@code $$}. */
  private static final Pattern GROUP_REFERENCE =
      Pattern.compile("\\$(?:\\{(\\w+)}|(\\d+|\\w+)|\\$)");

  private final BoundedRegex regex;

  GoRegex(String expression) {
    this.regex = new BoundedRegex(expression.replace("(?P<", "(?<"), null);
  }

  boolean isFoundIn(String text) {
    return regex.find(text);
  }

  List<String> findAll(String text) {
    return regex.apply(text, matcher -> matcher.results().map(MatchResult::group).toList());
  }

  /** Replaces each match. Unlike in Java, a backslash in the template is literal. */
  String replaceAll(String text, String template) {
    // The matcher itself is passed on, because MatchResult has no named groups in Java 17.
    return regex.apply(
        text,
        matcher ->
            matcher.replaceAll(unused -> Matcher.quoteReplacement(expand(template, matcher))));
  }

  private static String expand(String template, Matcher match) {
    return GROUP_REFERENCE
        .matcher(template)
        .replaceAll(reference -> Matcher.quoteReplacement(resolve(reference, match)));
  }

  private static String resolve(MatchResult reference, Matcher match) {
    String name = reference.group(1) != null ? reference.group(1) : reference.group(2);
    if (name == null) {
      return "$";
    } else if (!name.matches("\\d{1,3}")) {
      return Objects.requireNonNullElse(match.group(name), "");
    }
    int number = Integer.parseInt(name);
    return number <= match.groupCount() ? Objects.requireNonNullElse(match.group(number), "") : "";
  }
}
