package jog.core.text;

import java.util.List;

/** Measures text in terminal columns. */
public final class DisplayWidth {
  /** First and last code point of each range that Unicode gives an East Asian width of W or F. */
  private static final List<Integer> WIDE_RANGES =
      List.of(
          0x1100, 0x115F, 0x231A, 0x231B, 0x2329, 0x232A, 0x23E9, 0x23EC, 0x23F0, 0x23F0, 0x23F3,
          0x23F3, 0x25FD, 0x25FE, 0x2614, 0x2615, 0x2648, 0x2653, 0x267F, 0x267F, 0x2693, 0x2693,
          0x26A1, 0x26A1, 0x26AA, 0x26AB, 0x26BD, 0x26BE, 0x26C4, 0x26C5, 0x26CE, 0x26CE, 0x26D4,
          0x26D4, 0x26EA, 0x26EA, 0x26F2, 0x26F3, 0x26F5, 0x26F5, 0x26FA, 0x26FA, 0x26FD, 0x26FD,
          0x2705, 0x2705, 0x270A, 0x270B, 0x2728, 0x2728, 0x274C, 0x274C, 0x274E, 0x274E, 0x2753,
          0x2755, 0x2757, 0x2757, 0x2795, 0x2797, 0x27B0, 0x27B0, 0x27BF, 0x27BF, 0x2B1B, 0x2B1C,
          0x2B50, 0x2B50, 0x2B55, 0x2B55, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xA960, 0xA97F, 0xAC00,
          0xD7A3, 0xF900, 0xFAFF, 0xFE10, 0xFE19, 0xFE30, 0xFE6F, 0xFF00, 0xFF60, 0xFFE0, 0xFFE6,
          0x16FE0, 0x1B2FF, 0x1F004, 0x1F004, 0x1F0CF, 0x1F0CF, 0x1F18E, 0x1F19A, 0x1F200, 0x1F64F,
          0x1F680, 0x1F6FF, 0x1F7E0, 0x1F7F0, 0x1F90C, 0x1F9FF, 0x1FA70, 0x1FAFF, 0x20000, 0x3FFFD);

  private static final int FIRST_COMBINING_MARK = 0x300;

  private DisplayWidth() {}

  public static int of(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      width += of(c);
      i += Character.charCount(c);
    }
    return width;
  }

  public static int of(int codePoint) {
    if (codePoint < FIRST_COMBINING_MARK) {
      return 1;
    }
    int type = Character.getType(codePoint);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    return isWide(codePoint) ? 2 : 1;
  }

  /** A binary search that boxes nothing, since a pane calls it for each character. */
  private static boolean isWide(int codePoint) {
    int low = 0;
    int high = WIDE_RANGES.size() / 2;
    while (low < high) {
      int range = (low + high) >>> 1;
      if (codePoint < WIDE_RANGES.get(2 * range)) {
        high = range;
      } else if (codePoint > WIDE_RANGES.get(2 * range + 1)) {
        low = range + 1;
      } else {
        return true;
      }
    }
    return false;
  }

  /** The length of the longest prefix of the text that fits the width. */
  public static int fittingLength(String text, int width) {
    int end = 0;
    for (int remaining = width; end < text.length(); ) {
      int c = text.codePointAt(end);
      remaining -= of(c);
      if (remaining < 0) {
        break;
      }
      end += Character.charCount(c);
    }
    return end;
  }
}
