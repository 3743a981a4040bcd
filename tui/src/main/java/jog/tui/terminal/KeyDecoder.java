package jog.tui.terminal;

import java.util.function.IntSupplier;

/** Turns the characters that a terminal sends into keys. It never reads past the key's end. */
public final class KeyDecoder {
  /** What the source returns when no character arrived in time. JLine's reader uses this value. */
  public static final int TIMEOUT = -2;

  static final int END_OF_INPUT = -1;

  private static final int ESC = 27;
  private static final int DEL = 127;
  private static final String END_OF_PASTE = "\033[201~";

  /** A paste whose end marker never arrives ends after this many empty reads in a row. */
  private static final int MAX_PASTE_TIMEOUTS = 20;

  private final IntSupplier source;
  private final MouseDecoder mouse = new MouseDecoder(System::currentTimeMillis);

  /** The characters of the key that is being read. */
  private final StringBuilder sent = new StringBuilder();

  private int pushedBack = TIMEOUT;

  /**
   * Creates a decoder.
   *
   * @param source returns the next character, {@link #TIMEOUT}, or -1 at the end of the input
   */
  public KeyDecoder(IntSupplier source) {
    this.source = source;
  }

  /** Reads one key. The end of the input is reported as Ctrl-C, which closes any page. */
  public KeyEvent next() {
    sent.setLength(0);
    int c = read();
    return switch (c) {
      case TIMEOUT -> KeyEvent.of(Key.TICK);
      case END_OF_INPUT -> KeyEvent.ctrl('c');
      case ESC -> readAfterEscape();
      case '\r' -> KeyEvent.of(Key.ENTER);
      case '\t' -> KeyEvent.of(Key.TAB);
      case '\b', DEL -> KeyEvent.of(Key.BACKSPACE);
      default -> c < ' ' ? KeyEvent.ctrl((char) ('a' + c - 1)) : readCodePoint((char) c);
    };
  }

  /**
   * Reads one key as {@link Key#RAW}, or a paste with its line ends unchanged. Only Ctrl-Z, a tick
   * and the end of the input are reported as by {@link #next}.
   */
  public KeyEvent nextRaw() {
    KeyEvent event = next();
    if (sent.isEmpty() || event.isCtrl("z")) {
      return event;
    } else if (event.key() == Key.PASTE) {
      return new KeyEvent(Key.PASTE, pastedText());
    } else if (Character.isHighSurrogate(sent.charAt(sent.length() - 1))) {
      // Alt with an emoji.
      read();
    }
    return new KeyEvent(Key.RAW, sent.toString());
  }

  private int read() {
    int c = pushedBack == TIMEOUT ? source.getAsInt() : pushedBack;
    pushedBack = TIMEOUT;
    if (c >= 0) {
      sent.append((char) c);
    }
    return c;
  }

  private KeyEvent readCodePoint(char first) {
    String text = String.valueOf(first);
    return KeyEvent.typed(Character.isHighSurrogate(first) ? text + (char) read() : text);
  }

  private KeyEvent readAfterEscape() {
    int c = read();
    if (c == '[' || c == 'O') {
      return readSequence(/* isCsi= */ c == '[');
    }
    if (c == ']' || c == 'P') {
      return readReply((char) c);
    }
    if (c < ' ') {
      pushedBack = c;
      sent.setLength(1);
      return KeyEvent.of(Key.ESCAPE);
    }
    // Alt-Backspace deletes a word, as Ctrl-W does.
    return c == DEL ? KeyEvent.ctrl('w') : KeyEvent.alt((char) c);
  }

  /** Skips a terminal's late answer to some program's query, which ends with BEL or Esc \. */
  private KeyEvent readReply(char introducer) {
    int c = read();
    if (!isParameter(c)) {
      pushedBack = c;
      sent.setLength(2);
      return KeyEvent.alt(introducer);
    }
    while (c >= ' ') {
      c = read();
    }
    if (c == ESC) {
      read();
    }
    return KeyEvent.of(Key.UNKNOWN);
  }

  private KeyEvent readSequence(boolean isCsi) {
    StringBuilder sequence = new StringBuilder();
    int c;
    do {
      c = read();
      sequence.append((char) c);
      // The Linux console sends F1 as ESC [ [ A.
    } while ((isParameter(c) && !isRxvtShiftedKey(sequence))
        || (c == '[' && sequence.length() == 1));
    if (sequence.charAt(0) == '<') {
      return mouse.decode(sent.toString());
    }
    return switch (sequence.toString()) {
      case "A" -> KeyEvent.of(Key.UP);
      case "B" -> KeyEvent.of(Key.DOWN);
      case "C" -> KeyEvent.of(Key.RIGHT);
      case "D" -> KeyEvent.of(Key.LEFT);
      case "1;2A", "a" -> KeyEvent.of(Key.SHIFT_UP);
      case "1;2B", "b" -> KeyEvent.of(Key.SHIFT_DOWN);
      case "1;5C", "1;3C", "1;9C", "5C", "3C", "c" -> KeyEvent.alt('f');
      case "1;5D", "1;3D", "1;9D", "5D", "3D", "d" -> KeyEvent.alt('b');
      case "3;5~", "3;3~", "3^" -> KeyEvent.alt('d');
      case "H", "1~", "7~" -> KeyEvent.of(Key.HOME);
      case "F", "4~", "8~" -> KeyEvent.of(Key.END);
      case "Z" -> KeyEvent.of(Key.BACK_TAB);
      case "M" -> isCsi ? readLegacyMouse() : KeyEvent.of(Key.ENTER);
      case "3~" -> KeyEvent.of(Key.DELETE);
      case "5~" -> KeyEvent.of(Key.PAGE_UP);
      case "6~" -> KeyEvent.of(Key.PAGE_DOWN);
      case "P", "11~", "[A" -> KeyEvent.of(Key.F1);
      case "Q", "12~", "[B" -> KeyEvent.of(Key.F2);
      case "R", "13~", "[C" -> KeyEvent.of(Key.F3);
      case "200~" -> readPaste();
      default -> KeyEvent.of(Key.UNKNOWN);
    };
  }

  /** Whether the character continues a control sequence, which ends with one from '@' upward. */
  private static boolean isParameter(int c) {
    return c >= ' ' && c < '@';
  }

  /** rxvt ends these with a dollar sign, which elsewhere continues a sequence. */
  private static boolean isRxvtShiftedKey(CharSequence sequence) {
    int last = sequence.length() - 1;
    return sequence.charAt(last) == '$' && last <= 2 && Character.isDigit(sequence.charAt(0));
  }

  private KeyEvent readLegacyMouse() {
    // The button, the column and the row.
    for (int i = 0; i < 3; i++) {
      read();
    }
    return mouse.decode(sent.toString());
  }

  private KeyEvent readPaste() {
    int timeouts = 0;
    while (timeouts < MAX_PASTE_TIMEOUTS && !hasPasteEnded()) {
      timeouts = read() < 0 ? timeouts + 1 : 0;
    }
    return new KeyEvent(Key.PASTE, pastedText().replace("\r\n", "\n").replace('\r', '\n'));
  }

  private boolean hasPasteEnded() {
    return sent.indexOf(END_OF_PASTE, sent.length() - END_OF_PASTE.length()) >= 0;
  }

  private String pastedText() {
    return sent.substring(
        sent.indexOf("~") + 1, sent.length() - (hasPasteEnded() ? END_OF_PASTE.length() : 0));
  }
}
