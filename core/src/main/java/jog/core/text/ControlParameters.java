package jog.core.text;

/**
 * The numbers of a control sequence, such as the "38:5:9;1" of {@code ESC [38:5:9;1m}. Their count
 * and size are bounded, since programs print anything.
 */
public final class ControlParameters {
  private static final int MAX_COUNT = 32;
  private static final int MAX_VALUE = 65_535;

  /** The last slot takes the numbers that are too many. */
  private final int[] values = new int[MAX_COUNT + 1];

  private final boolean[] afterColon = new boolean[MAX_COUNT + 1];
  private int count;

  public void clear() {
    count = 0;
  }

  /** Takes a digit, a semicolon or a colon. */
  public void append(char c) {
    if (count == 0) {
      startNumber(false);
    }
    if (c == ';' || c == ':') {
      startNumber(c == ':');
    } else {
      values[count - 1] = Math.min(values[count - 1] * 10 + (c - '0'), MAX_VALUE);
    }
  }

  private void startNumber(boolean isAfterColon) {
    count = Math.min(count + 1, values.length);
    values[count - 1] = 0;
    afterColon[count - 1] = isAfterColon;
  }

  public int count() {
    return Math.min(count, MAX_COUNT);
  }

  /** A number that is missing or empty is 0. */
  public int get(int index) {
    return index < count() ? values[index] : 0;
  }

  /** For counts and positions, where 0 means 1. */
  public int atLeastOne(int index) {
    return Math.max(1, get(index));
  }

  /** How many numbers are joined to this one by colons. */
  int subParameterCount(int index) {
    int end = index + 1;
    while (end < count() && afterColon[end]) {
      end++;
    }
    return end - index - 1;
  }
}
