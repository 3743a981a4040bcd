package jog.tui.editor;

import java.util.function.IntSupplier;
import jog.tui.terminal.KeyDecoder;
import jog.tui.terminal.KeyEvent;

/**
 * Reads whole keys, and spells each as the one terminal type that JLine's key maps are made for.
 */
final class EditorKeys {
  static final String ESCAPE = "\033";
  static final String UP = "\033OA";
  static final String DOWN = "\033OB";
  static final String RIGHT = "\033OC";
  static final String LEFT = "\033OD";
  static final String BACK_TAB = "\033[Z";
  static final String WORD_RIGHT = "\033[1;5C";
  static final String WORD_LEFT = "\033[1;5D";
  static final String DELETE_WORD = "\033[3;5~";
  static final String PASTE_START = "\033[200~";
  static final String PASTE_END = "\033[201~";

  /** A sequence that means nothing to the editor. */
  static final String UNKNOWN = "";

  private static final String INSERT = "\033[2~";
  private static final int ESC = 27;
  private static final int CTRL_C = 3;

  /** How often the rest of a sequence that has surely begun is waited for. */
  private static final int SEQUENCE_WAITS = 10;

  /** The characters that the terminal sends. */
  interface Input {
    /** Waits briefly for a character without taking it; negative if none comes. */
    int peek();

    /** Waits for a code point; negative at the end of the input. */
    int read();

    /** Makes a key the next to be read. */
    void unread(String key);
  }

  private final Input input;

  EditorKeys(Input input) {
    this.input = input;
  }

  /**
   * Reads the rest of a key whose first character was Esc.
   *
   * @param escapeIsKey whether Esc means something alone; otherwise it is Alt for the next key
   */
  String readAfterEscape(boolean escapeIsKey) {
    if (escapeIsKey && !mayStartSequence(input.peek())) {
      return ESCAPE;
    }
    int second = input.read();
    if (second == ESC) {
      // rxvt and macOS send Alt with an arrow as Esc and the arrow.
      return afterSecondEscape(escapeIsKey);
    } else if (second == '[' || second == 'O' || (startsString(second) && input.peek() >= 0)) {
      Sequence sequence = new Sequence(second);
      KeyEvent event = new KeyDecoder(sequence).next();
      return INSERT.contentEquals(sequence.text) ? INSERT : spell(event);
    }
    if (second == CTRL_C) {
      return Character.toString(second);
    }
    return second < 0 ? UNKNOWN : ESCAPE + Character.toString(second);
  }

  private static boolean mayStartSequence(int c) {
    return c == ESC || c == '[' || c == 'O' || startsString(c);
  }

  private static boolean startsString(int c) {
    return c == ']' || c == 'P';
  }

  private String afterSecondEscape(boolean escapeIsKey) {
    String key = readAfterEscape(/* escapeIsKey= */ true);
    if (key.equals(RIGHT) || key.equals(LEFT)) {
      return key.equals(RIGHT) ? WORD_RIGHT : WORD_LEFT;
    } else if (escapeIsKey) {
      input.unread(key);
      return ESCAPE;
    }
    return key;
  }

  private static String spell(KeyEvent event) {
    return switch (event.key()) {
      case UP -> UP;
      case DOWN -> DOWN;
      case RIGHT -> RIGHT;
      case LEFT -> LEFT;
      case HOME -> "\033OH";
      case END -> "\033OF";
      case DELETE -> "\033[3~";
      case BACK_TAB -> BACK_TAB;
      case ENTER -> "\r";
      case PASTE -> PASTE_START + event.text() + PASTE_END;
      case ALT ->
          switch (event.text()) {
            case "f" -> WORD_RIGHT;
            case "b" -> WORD_LEFT;
            case "d" -> DELETE_WORD;
            default -> UNKNOWN;
          };
      default -> UNKNOWN;
    };
  }

  /** Gives the decoder the two characters that were read already, and then the terminal's. */
  private final class Sequence implements IntSupplier {
    private final StringBuilder text = new StringBuilder(ESCAPE);
    private int position;

    Sequence(int second) {
      text.appendCodePoint(second);
    }

    @Override
    public int getAsInt() {
      int waits = text.length() < PASTE_START.length() ? SEQUENCE_WAITS : 2;
      for (int i = 0; i < waits && position == text.length(); i++) {
        if (input.peek() >= 0) {
          text.appendCodePoint(input.read());
        }
      }
      return position < text.length() ? text.charAt(position++) : KeyDecoder.TIMEOUT;
    }
  }
}
