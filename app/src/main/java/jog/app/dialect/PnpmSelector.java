package jog.app.dialect;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One value of pnpm's {@code --filter}.
 *
 * @param name a package's name, in which {@code *} is a wildcard; empty for any
 * @param folder a glob from the current folder; empty for any
 * @param excludesSelf whether a {@code ^} leaves only the dependencies or dependents
 */
record PnpmSelector(
    String name,
    String folder,
    boolean isExclusion,
    boolean withDependencies,
    boolean withDependents,
    boolean excludesSelf) {
  private static final Pattern SYNTAX =
      Pattern.compile("(?s)(!)?+(\\.\\.\\.\\^?)?+(.*?)(\\^?\\.\\.\\.)?");
  private static final Pattern NAME_AND_FOLDER =
      Pattern.compile("([^.{\\[][^{}\\[\\]]*)?(?:\\{([^}]+)})?");

  /** Empty if it needs git, as {@code [main]} does, or is no selector that pnpm documents. */
  static Optional<PnpmSelector> parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches() || parts.group(3).isEmpty()) {
      return Optional.empty();
    }
    boolean isExclusion = parts.group(1) != null;
    String before = Objects.requireNonNullElse(parts.group(2), "");
    String after = Objects.requireNonNullElse(parts.group(4), "");
    if (parts.group(3).matches("\\.\\.?(/.*)?")) {
      // pnpm ignores the ellipses around a path that is not in braces.
      return Optional.of(new PnpmSelector("", parts.group(3), isExclusion, false, false, false));
    }
    Matcher target = NAME_AND_FOLDER.matcher(parts.group(3));
    if (!target.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new PnpmSelector(
            Objects.requireNonNullElse(target.group(1), ""),
            Objects.requireNonNullElse(target.group(2), ""),
            isExclusion,
            !after.isEmpty(),
            !before.isEmpty(),
            (before + after).contains("^")));
  }

  static PnpmSelector ofFolder(String folder, boolean isExclusion) {
    return new PnpmSelector("", folder, isExclusion, false, false, false);
  }
}
