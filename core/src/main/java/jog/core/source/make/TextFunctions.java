package jog.core.source.make;

import static jog.core.source.make.MakeSyntax.words;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** make's functions on text and on lists of words. A known word stays known beside unknown ones. */
final class TextFunctions {
  private final ExpansionBudget budget;

  TextFunctions(ExpansionBudget budget) {
    this.budget = budget;
  }

  /** How many arguments a function takes; 0 if it is none of these. */
  static int arity(String name) {
    return switch (name) {
      case "strip",
          "sort",
          "words",
          "firstword",
          "lastword",
          "dir",
          "notdir",
          "suffix",
          "basename" ->
          1;
      case "findstring", "filter", "filter-out", "word", "addprefix", "addsuffix", "join" -> 2;
      case "subst", "patsubst", "wordlist" -> 3;
      default -> 0;
    };
  }

  /** Applies a function to as many expanded arguments as it takes. */
  String apply(String name, List<String> arguments) {
    String first = arguments.get(0);
    String last = arguments.get(arguments.size() - 1);
    for (String argument : arguments.subList(0, arguments.size() - 1)) {
      if (UnknownText.isIn(argument)) {
        return last.isEmpty() && !name.equals("join") ? "" : UnknownText.VALUE;
      }
    }
    return switch (name) {
      case "subst" -> substitute(first, arguments.get(1), last);
      case "patsubst" -> substitutePattern(first, arguments.get(1), last);
      case "strip" -> String.join(" ", words(last));
      case "findstring" -> last.contains(first) ? first : unknownIfAny(last, "");
      case "filter" -> filter(first, last, true);
      case "filter-out" -> filter(first, last, false);
      case "sort" -> sort(last);
      case "word" -> slice(first, first, last);
      case "wordlist" -> slice(first, arguments.get(1), last);
      case "words" -> unknownIfAny(last, Integer.toString(words(last).size()));
      case "firstword" -> slice("1", "1", last);
      case "lastword" -> lastWord(last);
      case "dir" ->
          map(last, word -> word.contains("/") ? word.substring(0, nameStart(word)) : "./");
      case "notdir" -> map(last, word -> word.substring(nameStart(word)));
      case "suffix" -> map(last, word -> word.substring(suffixStart(word))).strip();
      case "basename" -> map(last, word -> word.substring(0, suffixStart(word)));
      case "addprefix" -> map(last, word -> first + word);
      case "addsuffix" -> map(last, word -> word + first);
      case "join" -> unknownIfAny(last, join(words(first), words(last)));
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Changes each known word. One that becomes empty is dropped. */
  String map(String text, UnaryOperator<String> change) {
    StringJoiner result = new StringJoiner(" ");
    for (String word : words(text)) {
      String changed = UnknownText.isIn(word) ? UnknownText.VALUE : change.apply(word);
      if (!budget.spend(changed.length() + 1L)) {
        return UnknownText.VALUE;
      } else if (!changed.isEmpty()) {
        result.add(changed);
      }
    }
    return result.toString();
  }

  private static String unknownIfAny(String input, String result) {
    return UnknownText.isIn(input) ? UnknownText.VALUE : result;
  }

  private String substitute(String from, String to, String text) {
    if (from.isEmpty()) {
      return text + to;
    }
    long count = 0;
    for (int i = text.indexOf(from); i >= 0; i = text.indexOf(from, i + from.length())) {
      count++;
    }
    return budget.spend(count * to.length()) ? text.replace(from, to) : UnknownText.VALUE;
  }

  String substitutePattern(String from, String to, String text) {
    StemPattern pattern = StemPattern.parse(from);
    StemPattern replacement = StemPattern.parse(to);
    String result =
        map(
            text,
            word -> {
              String stem = pattern.stemOf(word);
              return stem == null ? word : replacement.withStem(pattern.hasStem() ? stem : "%");
            });
    if (pattern.hasStem() || text.isBlank()) {
      return pattern.hasStem() ? result : text;
    }
    // Without a stem, make keeps the blanks around the words.
    return text.substring(0, MakeSyntax.skipSpaces(text, 0))
        + result
        + text.substring(text.stripTrailing().length());
  }

  private String filter(String patterns, String text, boolean keepsMatches) {
    Set<String> literals = new HashSet<>();
    List<StemPattern> withStems = new ArrayList<>();
    for (String word : words(patterns)) {
      StemPattern pattern = StemPattern.parse(word);
      if (pattern.hasStem()) {
        withStems.add(pattern);
      } else {
        literals.add(pattern.prefix());
      }
    }
    if (keepsMatches && literals.isEmpty() && withStems.isEmpty()) {
      return "";
    }
    return map(
        text,
        word ->
            (literals.contains(word) || matchesAny(withStems, word)) == keepsMatches ? word : "");
  }

  private boolean matchesAny(List<StemPattern> patterns, String word) {
    budget.spend(patterns.size());
    for (StemPattern pattern : patterns) {
      if (pattern.stemOf(word) != null) {
        return true;
      }
    }
    return false;
  }

  private static String sort(String text) {
    String sorted = String.join(" ", new TreeSet<>(words(text)));
    // An unknown word may come first, too.
    return UnknownText.isIn(text) ? UnknownText.VALUE + " " + sorted : sorted;
  }

  private static String slice(String from, String to, String text) {
    Integer start = parseNumber(from);
    Integer end = parseNumber(to);
    if (start == null || end == null || start < 1 || end < 0) {
      return UnknownText.VALUE;
    }
    List<String> words = words(text);
    List<String> upToEnd = words.subList(0, Math.min(end, words.size()));
    if (UnknownText.isIn(String.join("", upToEnd))) {
      return UnknownText.VALUE;
    }
    return start > upToEnd.size()
        ? ""
        : String.join(" ", upToEnd.subList(start - 1, upToEnd.size()));
  }

  static @Nullable Integer parseNumber(String text) {
    try {
      return Integer.valueOf(text.strip());
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }

  private static String lastWord(String text) {
    List<String> words = words(text);
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    return unknownIfAny(last, last);
  }

  private static int nameStart(String path) {
    return path.lastIndexOf('/') + 1;
  }

  private static int suffixStart(String path) {
    int dot = path.lastIndexOf('.');
    return dot < nameStart(path) ? path.length() : dot;
  }

  private static String join(List<String> left, List<String> right) {
    StringJoiner joined = new StringJoiner(" ");
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      joined.add((i < left.size() ? left.get(i) : "") + (i < right.size() ? right.get(i) : ""));
    }
    return joined.toString();
  }
}
