package jog.tui.terminal;

/** A key, with its text where it has one. */
public record KeyEvent(Key key, String text) {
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

  public boolean isCancel() {
    return isCtrl("cgq");
  }

  /** The number of rows that this key moves down: negative for up, and 0 for other keys. */
  public int rowDelta(int pageSize) {
    if (key == Key.UP || isCtrl("pk")) {
      return -1;
    }
    if (key == Key.DOWN || isCtrl("nj")) {
      return 1;
    }
    return switch (key) {
      case PAGE_UP -> -pageSize;
      case PAGE_DOWN -> pageSize;
      default -> 0;
    };
  }
}
