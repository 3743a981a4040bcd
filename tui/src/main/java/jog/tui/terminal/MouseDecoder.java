package jog.tui.terminal;

import java.util.function.LongSupplier;

/** Turns a terminal's mouse reports into clicks and turns of the wheel. */
final class MouseDecoder {
  /** Asks for presses and releases, in the SGR encoding where the terminal has it. */
  static final String ENABLE = "\033[?1000h\033[?1006h";

  static final String DISABLE = "\033[?1006l\033[?1000l";

  private static final int LEFT = 0;
  private static final int ANY_RELEASE = 3;
  private static final int WHEEL_UP = 64;
  private static final int WHEEL_DOWN = 65;

  /** Shift, Alt and Ctrl. */
  private static final int MODIFIER_BITS = 4 | 8 | 16;

  /** The old encoding adds this to each number, to make it a printable character. */
  private static final int LEGACY_OFFSET = 32;

  private static final long DOUBLE_CLICK_MILLIS = 400;
  private static final KeyEvent NOTHING = KeyEvent.of(Key.MOUSE_OTHER);

  private final LongSupplier clockMillis;
  private boolean isLeftDown;
  private KeyEvent lastClick = NOTHING;
  private long lastClickMillis;

  MouseDecoder(LongSupplier clockMillis) {
    this.clockMillis = clockMillis;
  }

  /** Decodes what follows {@code ESC [ <}: three numbers, then M for a press or m for a release. */
  KeyEvent decodeSgr(String report) {
    if (!report.matches("\\d{1,3};\\d{1,5};\\d{1,5}[Mm]")) {
      return NOTHING;
    }
    String[] numbers = report.substring(0, report.length() - 1).split(";");
    return decode(
        report.endsWith("m") ? ANY_RELEASE : Integer.parseInt(numbers[0]),
        Integer.parseInt(numbers[1]),
        Integer.parseInt(numbers[2]));
  }

  /** Decodes the three characters after {@code ESC [ M}. */
  KeyEvent decodeLegacy(int button, int column, int row) {
    return decode(button - LEGACY_OFFSET, column - LEGACY_OFFSET, row - LEGACY_OFFSET);
  }

  private KeyEvent decode(int code, int column, int row) {
    int button = code & ~MODIFIER_BITS;
    if (button == WHEEL_UP || button == WHEEL_DOWN) {
      return KeyEvent.mouse(
          button == WHEEL_UP ? Key.WHEEL_UP : Key.WHEEL_DOWN, column - 1, row - 1);
    }
    // A click counts at its release, which would otherwise reach the task that it starts.
    boolean isClick = isLeftDown && button == ANY_RELEASE;
    isLeftDown = button == LEFT;
    return isClick ? click(column - 1, row - 1) : NOTHING;
  }

  private KeyEvent click(int column, int row) {
    long now = clockMillis.getAsLong();
    boolean isSecond =
        lastClick.key() == Key.CLICK
            && lastClick.row() == row
            && Math.abs(lastClick.column() - column) <= 1
            && now - lastClickMillis <= DOUBLE_CLICK_MILLIS;
    lastClick = KeyEvent.mouse(isSecond ? Key.DOUBLE_CLICK : Key.CLICK, column, row);
    lastClickMillis = now;
    return lastClick;
  }
}
