package jog.core.source.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A range in the grammar of npm's semver, such as {@code ^1.2 || 2.x}. */
final class VersionRange {
  private static final String NUMBER = "(\\d{1,16}+|[xX*])";
  private static final Pattern TERM =
      Pattern.compile(
          "(\\^|~>?|[<>]=?)?[v=]*+%s(?:\\.%s(?:\\.%s%s)?)?"
              .formatted(NUMBER, NUMBER, NUMBER, SemanticVersion.SUFFIX_REGEX));

  /** Comes before every other prerelease of the same numbers. */
  private static final List<String> FIRST_PRERELEASE = List.of("0");

  /** A lower or an upper limit. */
  private record Bound(SemanticVersion version, boolean isUpper, boolean isInclusive) {
    boolean admits(SemanticVersion candidate) {
      int order = candidate.compareTo(version);
      return order == 0 ? isInclusive : (order < 0) == isUpper;
    }
  }

  /** A version has to be within all the bounds of one alternative. */
  private final List<List<Bound>> alternatives;

  private VersionRange(List<List<Bound>> alternatives) {
    this.alternatives = alternatives;
  }

  /** Empty if the text is something else, such as a tag or a URL. */
  static Optional<VersionRange> parse(String text) {
    List<List<Bound>> alternatives = new ArrayList<>();
    for (String alternative : text.split("\\|\\|", -1)) {
      List<Bound> bounds = new ArrayList<>();
      for (String term : termsIn(alternative)) {
        Matcher parts = TERM.matcher(term);
        if (!parts.matches()) {
          return Optional.empty();
        }
        bounds.addAll(boundsOf(parts));
      }
      alternatives.add(bounds);
    }
    return Optional.of(new VersionRange(alternatives));
  }

  /** False if either text is invalid. */
  static boolean satisfies(String version, String range) {
    Optional<SemanticVersion> parsed = SemanticVersion.parse(version);
    return parsed.isPresent() && parse(range).filter(it -> it.contains(parsed.get())).isPresent();
  }

  private static List<String> termsIn(String alternative) {
    if (alternative.isBlank()) {
      return List.of();
    }
    List<String> words =
        List.of(alternative.strip().replaceAll("([<>=~^])\\s+", "$1").split("\\s+"));
    return words.size() == 3 && words.get(1).equals("-")
        ? List.of(">=" + words.get(0), "<=" + words.get(2))
        : words;
  }

  private static List<Bound> boundsOf(Matcher term) {
    String operator = Objects.requireNonNullElse(term.group(1), "");
    long[] numbers = new long[3];
    int given = 0;
    while (given < 3 && isNumber(term.group(given + 2))) {
      numbers[given] = Long.parseLong(term.group(given + 2));
      given++;
    }
    boolean isFull = given == 3;
    SemanticVersion version =
        versionOf(numbers, SemanticVersion.identifiers(isFull ? term.group(5) : null));
    Bound below = new Bound(isFull ? version : versionOf(numbers, FIRST_PRERELEASE), true, false);
    if (given == 0) {
      return operator.equals("<") || operator.equals(">") ? List.of(below) : List.of();
    }
    Bound from = new Bound(version, false, true);
    Bound through = isFull ? new Bound(version, true, true) : belowNext(numbers, given - 1);
    return switch (operator) {
      case "^" -> List.of(from, belowNext(numbers, firstNonZero(numbers, given)));
      case "~", "~>" -> List.of(from, belowNext(numbers, Math.min(given - 1, 1)));
      case ">=" -> List.of(from);
      case "<=" -> List.of(through);
      case "<" -> List.of(below);
      case ">" ->
          List.of(
              new Bound(isFull ? version : next(numbers, given - 1, List.of()), false, !isFull));
      default -> List.of(from, through);
    };
  }

  private static boolean isNumber(@Nullable String part) {
    return part != null && Character.isDigit(part.charAt(0));
  }

  /** The place of the first number that is not zero, or else of the last one given. */
  private static int firstNonZero(long[] numbers, int given) {
    int place = 0;
    while (place < given - 1 && numbers[place] == 0) {
      place++;
    }
    return place;
  }

  private static Bound belowNext(long[] numbers, int place) {
    return new Bound(next(numbers, place, FIRST_PRERELEASE), true, false);
  }

  private static SemanticVersion next(long[] numbers, int place, List<String> prerelease) {
    long[] next = Arrays.copyOf(Arrays.copyOf(numbers, place + 1), numbers.length);
    next[place]++;
    return versionOf(next, prerelease);
  }

  private static SemanticVersion versionOf(long[] numbers, List<String> prerelease) {
    return new SemanticVersion(numbers[0], numbers[1], numbers[2], prerelease);
  }

  boolean contains(SemanticVersion version) {
    return alternatives.stream().anyMatch(bounds -> isWithin(version, bounds));
  }

  /** A prerelease counts only where the range names one of the same numbers. */
  private static boolean isWithin(SemanticVersion version, List<Bound> bounds) {
    return bounds.stream().allMatch(bound -> bound.admits(version))
        && (!version.isPrerelease()
            || bounds.stream()
                .map(Bound::version)
                .anyMatch(limit -> limit.isPrerelease() && limit.hasSameNumbers(version)));
  }
}
