package jog.tui.terminal;

import java.util.Optional;
import java.util.function.LongSupplier;
import jog.core.emulator.MouseReport;

/** Turns a terminal's mouse reports into clicks and turns of the wheel. */
final class MouseDecoder {
  /** Asks for presses and releases, in the SGR encoding where the terminal has it. */
  static final String ENABLE = "\033[?1000h\033[?1006h";

  /** Also asks for motion while a button is held, which a program in a pane may want. */
  static final String ENABLE_DRAGS = "\033[?1002h";

  static final String DISABLE_DRAGS = "\033[?1002l" + ENABLE;
  static final String DISABLE = "\033[?1002l\033[?1006l\033[?1000l";

  private static final long DOUBLE_CLICK_MILLIS = 400;
  private static final KeyEvent NOTHING = KeyEvent.of(Key.MOUSE_OTHER);

  private final LongSupplier clockMillis;
  private boolean isLeftDown;
  private KeyEvent lastClick = NOTHING;
  private long lastClickMillis;

  MouseDecoder(LongSupplier clockMillis) {
    this.clockMillis = clockMillis;
  }

  /** Decodes a whole escape sequence. */
  KeyEvent decode(String sequence) {
    Optional<MouseReport> parsed = MouseReport.parse(sequence);
    if (parsed.isEmpty()) {
      return NOTHING;
    }
    MouseReport report = parsed.get();
    if (report.isWheel()) {
      Key key = report.button() == MouseReport.WHEEL_UP ? Key.WHEEL_UP : Key.WHEEL_DOWN;
      return KeyEvent.mouse(key, report.column(), report.row());
    }
    // A click counts at its release, which would otherwise reach the task that it starts.
    boolean isClick = isLeftDown && report.isRelease();
    isLeftDown = !report.isRelease() && report.button() == MouseReport.LEFT_BUTTON;
    return isClick ? click(report.column(), report.row()) : NOTHING;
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
