package jog.core.source.taskfile;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The value of a Taskfile's {@code version} key. */
record SchemaVersion(int major, int minor, int patch) {
  private static final Pattern FORMAT =
      Pattern.compile("v?(\\d{1,9})(?:\\.(\\d{1,9}))?(?:\\.(\\d{1,9}))?(?:[-+][\\w.+-]+)?");

  static Optional<SchemaVersion> parse(String text) {
    Matcher parts = FORMAT.matcher(text);
    return parts.matches()
        ? Optional.of(new SchemaVersion(number(parts, 1), number(parts, 2), number(parts, 3)))
        : Optional.empty();
  }

  private static int number(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }

  boolean isSupported() {
    return major >= 3;
  }

  /** A record's own {@code equals} is slow on its first call. */
  boolean isSameAs(SchemaVersion other) {
    return major == other.major && minor == other.minor && patch == other.patch;
  }
}
