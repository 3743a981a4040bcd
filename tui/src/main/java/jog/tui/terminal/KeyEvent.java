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

  /** Whether it is Ctrl with one of these letters. */
  public boolean isCtrl(String letters) {
    return key == Key.CTRL && letters.contains(text);
  }

  /** Whether it is one of these characters. */
  public boolean isTyped(String characters) {
    return key == Key.TEXT && characters.contains(text);
  }

  public boolean cancels() {
    return isCtrl("cgq");
  }

  /** How far it moves the selection of a list that shows this many rows. */
  public int movement(int rows) {
    return switch (key) {
      case UP -> -1;
      case DOWN -> 1;
      case PAGE_UP -> -rows;
      case PAGE_DOWN -> rows;
      default -> isCtrl("pk") ? -1 : isCtrl("nj") ? 1 : 0;
    };
  }
}
