package jog.tui.terminal;

import java.util.List;

/**
 * A key, with its text where it has one, or an action of the mouse.
 *
 * @param column the mouse's column, from 0
 * @param row the mouse's row, from 0
 */
public record KeyEvent(Key key, String text, int column, int row) {
  public KeyEvent(Key key, String text) {
    this(key, text, 0, 0);
  }

  public static KeyEvent mouse(Key key, int column, int row) {
    return new KeyEvent(key, "", column, row);
  }

  public static KeyEvent of(Key key) {
    return new KeyEvent(key, "");
  }

  public static KeyEvent typed(String text) {
    return new KeyEvent(Key.TEXT, text);
  }

  public static KeyEvent ctrl(char letter) {
    return new KeyEvent(Key.CTRL, String.valueOf(letter));
  }

  public static KeyEvent alt(char letter) {
    return new KeyEvent(Key.ALT, String.valueOf(letter));
  }

  /** Whether it is Ctrl with one of these letters. */
  public boolean isCtrl(String letters) {
    return key == Key.CTRL && letters.contains(text);
  }

  /** Whether it is one of these characters. */
  public boolean isTyped(String characters) {
    return key == Key.TEXT && characters.contains(text);
  }

  /** Whether it is one of these keys. It avoids {@code equals}, which takes 20 ms to link. */
  public boolean isAnyOf(List<KeyEvent> keys) {
    for (KeyEvent other : keys) {
      if (key == other.key && text.equals(other.text)) {
        return true;
      }
    }
    return false;
  }

  public boolean isClick() {
    return key == Key.CLICK || key == Key.DOUBLE_CLICK;
  }

  public boolean isWheel() {
    return key == Key.WHEEL_UP || key == Key.WHEEL_DOWN;
  }

  public boolean isCancel() {
    return isCtrl("cgq");
  }

  /** The number of rows that this key moves down: negative for up, and 0 for other keys. */
  public int rowDelta(int pageSize) {
    if (key == Key.UP || key == Key.WHEEL_UP || isCtrl("pk")) {
      return -1;
    }
    if (key == Key.DOWN || key == Key.WHEEL_DOWN || isCtrl("nj")) {
      return 1;
    }
    return switch (key) {
      case PAGE_UP -> -pageSize;
      case PAGE_DOWN -> pageSize;
      default -> 0;
    };
  }
}
