package jog.core.source.make;

/**
 * Text that only make can compute, such as a command's output. One marker character stands for it
 * inside a value, so that the known words around it stay usable.
 */
final class UnknownText {
  /** A noncharacter, which stands for any number of words. */
  static final char MARKER = '\uFFFF';

  static final String VALUE = String.valueOf(MARKER);

  /** The result of a test on text that may be unknown. */
  enum Truth {
    YES,
    NO,
    UNKNOWN;

    static Truth of(boolean value) {
      return value ? YES : NO;
    }

    Truth negate() {
      return this == UNKNOWN ? UNKNOWN : of(this == NO);
    }
  }

  private UnknownText() {}

  static boolean isIn(String text) {
    return text.indexOf(MARKER) >= 0;
  }

  /**
   * Prepares a value to be joined to other text. If an unknown word at that edge is empty, the word
   * beside it is joined instead, and so is unknown too.
   */
  static String withUnknownEdges(String value, boolean atStart, boolean atEnd) {
    String edge = VALUE + " ";
    int start = 0;
    while (atStart
        && (value.startsWith(edge, start) || (start > 0 && value.startsWith(" ", start)))) {
      start += value.charAt(start) == MARKER ? 2 : 1;
    }
    String result = start == 0 ? value : VALUE + value.substring(start);
    int end = result.length();
    while (atEnd
        && end > 0
        && (result.charAt(end - 1) == MARKER
            || (end < result.length() && result.charAt(end - 1) == ' '))) {
      end--;
    }
    return end == result.length() ? result : result.substring(0, end) + VALUE;
  }

  static Truth isEmpty(String text) {
    if (!isIn(text)) {
      return Truth.of(text.isEmpty());
    }
    return text.replace(VALUE, "").isBlank() ? Truth.UNKNOWN : Truth.NO;
  }

  static Truth areEqual(String left, String right) {
    if (!isIn(left)) {
      if (!isIn(right)) {
        return Truth.of(left.equals(right));
      }
      return mayEqual(right, left) ? Truth.UNKNOWN : Truth.NO;
    }
    return isIn(right) || mayEqual(left, right) ? Truth.UNKNOWN : Truth.NO;
  }

  /** Whether some value of the unknown parts gives the known text. */
  static boolean mayEqual(String partlyUnknown, String known) {
    int position = 0;
    int start = 0;
    for (int end; (end = partlyUnknown.indexOf(MARKER, start)) >= 0; start = end + 1) {
      // The blank beside an unknown word goes if that word is empty.
      String part = partlyUnknown.substring(start, end).strip();
      int found = known.indexOf(part, position);
      if (found < 0 || (start == 0 && !known.stripLeading().startsWith(part))) {
        return false;
      }
      position = found + part.length();
    }
    return known
        .substring(position)
        .stripTrailing()
        .endsWith(partlyUnknown.substring(start).strip());
  }
}
