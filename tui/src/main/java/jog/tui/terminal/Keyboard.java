package jog.tui.terminal;

import java.util.function.IntSupplier;

/** Turns the characters that a terminal sends into keys. It never reads past the key's end. */
public final class Keyboard {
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
  public Keyboard(IntSupplier source) {
    this.source = source;
  }

  public Input next() {
    int c = unread == NOTHING ? source.getAsInt() : unread;
    unread = NOTHING;
    return switch (c) {
      case NOTHING -> Input.of(Key.TICK);
      case -1 -> Input.ctrl('c');
      case ESCAPE -> escaped();
      case '\r' -> Input.of(Key.ENTER);
      case '\t' -> Input.of(Key.TAB);
      case 8, 127 -> Input.of(Key.BACKSPACE);
      default ->
          c < ' '
              ? Input.ctrl((char) ('a' + c - 1))
              : Input.typed(
                  (char) c
                      + (Character.isHighSurrogate((char) c)
                          ? String.valueOf((char) source.getAsInt())
                          : ""));
    };
  }

  private Input escaped() {
    int c = source.getAsInt();
    if (c == '[' || c == 'O') {
      return sequence();
    } else if (c < ' ') {
      unread = c;
      return Input.of(Key.ESCAPE);
    }
    return c == 127 ? Input.ctrl('w') : new Input(Key.ALT, String.valueOf((char) c));
  }

  private Input sequence() {
    StringBuilder sequence = new StringBuilder();
    int c;
    do {
      c = source.getAsInt();
      sequence.append((char) c);
      // The Linux console sends F1 as ESC [ [ A.
    } while ((c >= ' ' && c < '@') || (c == '[' && sequence.length() == 1));
    return switch (sequence.toString()) {
      case "A" -> Input.of(Key.UP);
      case "B" -> Input.of(Key.DOWN);
      case "C" -> Input.of(Key.RIGHT);
      case "D" -> Input.of(Key.LEFT);
      case "1;2A", "a" -> Input.of(Key.SHIFT_UP);
      case "1;2B", "b" -> Input.of(Key.SHIFT_DOWN);
      case "1;5C", "1;3C" -> new Input(Key.ALT, "f");
      case "1;5D", "1;3D" -> new Input(Key.ALT, "b");
      case "H", "1~", "7~" -> Input.of(Key.HOME);
      case "F", "4~", "8~" -> Input.of(Key.END);
      case "Z" -> Input.of(Key.BACK_TAB);
      case "M" -> Input.of(Key.ENTER);
      case "3~" -> Input.of(Key.DELETE);
      case "5~" -> Input.of(Key.PAGE_UP);
      case "6~" -> Input.of(Key.PAGE_DOWN);
      case "P", "11~", "[A" -> Input.of(Key.F1);
      case "200~" -> paste();
      default -> Input.of(Key.UNKNOWN);
    };
  }

  private Input paste() {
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
    return new Input(Key.PASTE, text.toString().replace("\r\n", "\n").replace('\r', '\n'));
  }
}
