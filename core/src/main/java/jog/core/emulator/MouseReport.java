package jog.core.emulator;

import java.util.Optional;

/**
 * An action of the mouse, as terminals report it.
 *
 * @param code xterm's number for the button, with bits for modifiers and motion
 * @param column from 0
 * @param row from 0
 */
public record MouseReport(int code, int column, int row, boolean isRelease) {
  public static final int LEFT_BUTTON = 0;
  public static final int WHEEL_UP = 64;
  public static final int WHEEL_DOWN = 65;

  /** Shift, Alt and Ctrl. */
  private static final int MODIFIER_BITS = 4 | 8 | 16;

  private static final int MOTION_BIT = 32;
  private static final String SGR_START = "\033[<";
  private static final String LEGACY_START = "\033[M";

  /** The old encoding has one button number for all releases. */
  private static final int LEGACY_RELEASE = 3;

  /** The old encoding adds this to each number, to make it a printable byte. */
  private static final int LEGACY_OFFSET = 32;

  private static final int LEGACY_MAX = 255;

  /** Reads a whole escape sequence, in the SGR encoding or the old one. */
  public static Optional<MouseReport> parse(String sequence) {
    if (sequence.startsWith(LEGACY_START) && sequence.length() == LEGACY_START.length() + 3) {
      int code = sequence.charAt(3) - LEGACY_OFFSET;
      return Optional.of(
          new MouseReport(
              code,
              sequence.charAt(4) - LEGACY_OFFSET - 1,
              sequence.charAt(5) - LEGACY_OFFSET - 1,
              (code & ~MODIFIER_BITS) == LEGACY_RELEASE));
    }
    if (!sequence.startsWith(SGR_START)
        || !sequence.substring(SGR_START.length()).matches("\\d{1,3};\\d{1,5};\\d{1,5}[Mm]")) {
      return Optional.empty();
    }
    String[] numbers = sequence.substring(SGR_START.length(), sequence.length() - 1).split(";", -1);
    return Optional.of(
        new MouseReport(
            Integer.parseInt(numbers[0]),
            Integer.parseInt(numbers[1]) - 1,
            Integer.parseInt(numbers[2]) - 1,
            sequence.endsWith("m")));
  }

  /** The code without the modifier keys. */
  public int button() {
    return code & ~MODIFIER_BITS;
  }

  public boolean isWheel() {
    return button() == WHEEL_UP || button() == WHEEL_DOWN;
  }

  public boolean isMotion() {
    return (code & MOTION_BIT) != 0;
  }

  public MouseReport at(int column, int row) {
    return new MouseReport(code, column, row, isRelease);
  }

  String toSgr() {
    return SGR_START + code + ";" + (column + 1) + ";" + (row + 1) + (isRelease ? "m" : "M");
  }

  /** Each character stands for one byte. */
  String toLegacy() {
    return LEGACY_START
        + legacyByte(isRelease ? code | LEGACY_RELEASE : code)
        + legacyByte(column + 1)
        + legacyByte(row + 1);
  }

  private static char legacyByte(int number) {
    return (char) Math.min(number + LEGACY_OFFSET, LEGACY_MAX);
  }
}
