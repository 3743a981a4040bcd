package jog.tui.terminal;

import java.util.function.IntSupplier;

/** Turns the characters that a terminal sends into keys. It never reads past the key's end. */
public final class KeyDecoder {
  /** What a source gives when it has waited in vain. */
  public static final int NOTHING = -2;

  private static final int ESCAPE = 27;
  private static final String END_OF_PASTE = "\033[201~";
  private static final int PAUSES_IN_PASTE = 20;

  private final IntSupplier source;
  private int unread = NOTHING;

  /**
   * @param source the next character after a short wait at most; -1 at the end
   */
  public KeyDecoder(IntSupplier source) {
    this.source = source;
  }

  public KeyEvent next() {
    int c = unread == NOTHING ? source.getAsInt() : unread;
    unread = NOTHING;
    return switch (c) {
      case NOTHING -> KeyEvent.of(Key.TICK);
      case -1 -> KeyEvent.ctrl('c');
      case ESCAPE -> escaped();
      case '\r' -> KeyEvent.of(Key.ENTER);
      case '\t' -> KeyEvent.of(Key.TAB);
      case 8, 127 -> KeyEvent.of(Key.BACKSPACE);
      default ->
          c < ' '
              ? KeyEvent.ctrl((char) ('a' + c - 1))
              : KeyEvent.typed(
                  (char) c
                      + (Character.isHighSurrogate((char) c)
                          ? String.valueOf((char) source.getAsInt())
                          : ""));
    };
  }

  private KeyEvent escaped() {
    int c = source.getAsInt();
    if (c == '[' || c == 'O') {
      return sequence();
    } else if (c < ' ') {
      unread = c;
      return KeyEvent.of(Key.ESCAPE);
    }
    return c == 127 ? KeyEvent.ctrl('w') : new KeyEvent(Key.ALT, String.valueOf((char) c));
  }

  private KeyEvent sequence() {
    StringBuilder sequence = new StringBuilder();
    int c;
    do {
      c = source.getAsInt();
      sequence.append((char) c);
      // The Linux console sends F1 as ESC [ [ A.
    } while ((c >= ' ' && c < '@') || (c == '[' && sequence.length() == 1));
    return switch (sequence.toString()) {
      case "A" -> KeyEvent.of(Key.UP);
      case "B" -> KeyEvent.of(Key.DOWN);
      case "C" -> KeyEvent.of(Key.RIGHT);
      case "D" -> KeyEvent.of(Key.LEFT);
      case "1;2A", "a" -> KeyEvent.of(Key.SHIFT_UP);
      case "1;2B", "b" -> KeyEvent.of(Key.SHIFT_DOWN);
      case "1;5C", "1;3C" -> new KeyEvent(Key.ALT, "f");
      case "1;5D", "1;3D" -> new KeyEvent(Key.ALT, "b");
      case "H", "1~", "7~" -> KeyEvent.of(Key.HOME);
      case "F", "4~", "8~" -> KeyEvent.of(Key.END);
      case "Z" -> KeyEvent.of(Key.BACK_TAB);
      case "M" -> KeyEvent.of(Key.ENTER);
      case "3~" -> KeyEvent.of(Key.DELETE);
      case "5~" -> KeyEvent.of(Key.PAGE_UP);
      case "6~" -> KeyEvent.of(Key.PAGE_DOWN);
      case "P", "11~", "[A" -> KeyEvent.of(Key.F1);
      case "200~" -> paste();
      default -> KeyEvent.of(Key.UNKNOWN);
    };
  }

  private KeyEvent paste() {
    StringBuilder text = new StringBuilder();
    for (int pauses = 0; pauses < PAUSES_IN_PASTE; ) {
      int c = source.getAsInt();
      if (c < 0) {
        pauses++;
        continue;
      }
      int start = text.append((char) c).length() - END_OF_PASTE.length();
      if (start >= 0 && text.indexOf(END_OF_PASTE, start) == start) {
        text.setLength(start);
        break;
      }
    }
    return new KeyEvent(Key.PASTE, text.toString().replace("\r\n", "\n").replace('\r', '\n'));
  }
}
