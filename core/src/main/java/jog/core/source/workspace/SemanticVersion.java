package jog.core.source.workspace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A version as npm's semver reads one loosely. Build metadata is dropped. */
record SemanticVersion(long major, long minor, long patch, List<String> prerelease)
    implements Comparable<SemanticVersion> {
  /** An optional prerelease, as a group, and optional build metadata. */
  static final String SUFFIX_REGEX = "(?:-?([0-9A-Za-z-][0-9A-Za-z.-]*+))?(?:\\+[0-9A-Za-z.-]+)?";

  private static final Pattern SYNTAX =
      Pattern.compile("[v=\\s]*+(\\d{1,16}+)\\.(\\d{1,16}+)\\.(\\d{1,16}+)" + SUFFIX_REGEX);

  static Optional<SemanticVersion> parse(String text) {
    Matcher parts = SYNTAX.matcher(text.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new SemanticVersion(
            Long.parseLong(parts.group(1)),
            Long.parseLong(parts.group(2)),
            Long.parseLong(parts.group(3)),
            identifiers(parts.group(4))));
  }

  static List<String> identifiers(@Nullable String prerelease) {
    return prerelease == null ? List.of() : List.of(prerelease.split("\\."));
  }

  boolean isPrerelease() {
    return !prerelease.isEmpty();
  }

  boolean hasSameNumbers(SemanticVersion other) {
    return major == other.major && minor == other.minor && patch == other.patch;
  }

  @Override
  public int compareTo(SemanticVersion other) {
    if (!hasSameNumbers(other)) {
      return Arrays.compare(
          new long[] {major, minor, patch}, new long[] {other.major, other.minor, other.patch});
    } else if (!isPrerelease() || !other.isPrerelease()) {
      return Boolean.compare(other.isPrerelease(), isPrerelease());
    }
    return Arrays.compare(
        prerelease.toArray(String[]::new),
        other.prerelease.toArray(String[]::new),
        SemanticVersion::compareIdentifiers);
  }

  /** Numbers come before words, and are compared by value. */
  private static int compareIdentifiers(String a, String b) {
    boolean firstIsNumber = a.matches("\\d{1,18}");
    boolean secondIsNumber = b.matches("\\d{1,18}");
    if (firstIsNumber && secondIsNumber) {
      return Long.compare(Long.parseLong(a), Long.parseLong(b));
    }
    return firstIsNumber == secondIsNumber
        ? a.compareTo(b)
        : Boolean.compare(secondIsNumber, firstIsNumber);
  }
}
