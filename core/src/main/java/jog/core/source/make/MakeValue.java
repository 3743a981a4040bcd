package jog.core.source.make;

/**
 * What a variable holds.
 *
 * @param isRecursive whether the text is expanded at each use
 * @param origin as {@code $(origin …)} gives it
 */
record MakeValue(String text, boolean isRecursive, String origin) {
  static final MakeValue UNDEFINED = new MakeValue("", false, "undefined");
  static final MakeValue UNKNOWN = new MakeValue(UnknownText.VALUE, false, UnknownText.VALUE);

  /** The origin of a variable whose text {@link MakeEnvironment#valueOf} reads on demand. */
  static final String ENVIRONMENT = "environment";

  boolean isDefined() {
    return !origin.equals(UNDEFINED.origin);
  }

  boolean isFromEnvironment() {
    return origin.equals(ENVIRONMENT);
  }
}
