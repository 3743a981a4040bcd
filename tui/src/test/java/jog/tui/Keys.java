package jog.tui;

import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyDecoder;
import jog.tui.terminal.KeyEvent;

/** The characters that a terminal sends for keys. */
public final class Keys {
  public static final String UP = "\033[A";
  public static final String DOWN = "\033[B";
  public static final String RIGHT = "\033[C";
  public static final String LEFT = "\033[D";
  public static final String SHIFT_UP = "\033[1;2A";
  public static final String SHIFT_DOWN = "\033[1;2B";
  public static final String HOME = "\033[H";
  public static final String END = "\033[F";
  public static final String PAGE_UP = "\033[5~";
  public static final String PAGE_DOWN = "\033[6~";
  public static final String ESC = "\033";
  public static final String ENTER = "\r";
  public static final String TAB = "\t";
  public static final String BACK_TAB = "\033[Z";
  public static final String BACKSPACE = "\177";
  public static final String DELETE = "\033[3~";
  public static final String F1 = "\033OP";
  public static final String F2 = "\033OQ";
  public static final String F3 = "\033OR";

  private Keys() {}

  public static String ctrl(char letter) {
    return String.valueOf((char) (letter - 'a' + 1));
  }

  public static String alt(char letter) {
    return ESC + letter;
  }

  public static String paste(String text) {
    return "\033[200~" + text + "\033[201~";
  }

  /** Decodes characters that arrive together and are followed by a pause. */
  public static List<KeyEvent> decode(String characters) {
    KeyDecoder decoder = decoder(characters);
    List<KeyEvent> events = new ArrayList<>();
    for (KeyEvent event = decoder.next(); event.key() != Key.TICK; event = decoder.next()) {
      events.add(event);
    }
    return events;
  }

  static KeyDecoder decoder(String characters) {
    PrimitiveIterator.OfInt source = characters.chars().iterator();
    return new KeyDecoder(() -> source.hasNext() ? source.nextInt() : KeyDecoder.TIMEOUT);
  }

  /** A press and a release of the left button; both numbers start at 0. */
  public static String click(int column, int row) {
    return mouse(0, column, row) + "M" + mouse(0, column, row) + "m";
  }

  public static String wheelUp(int column, int row) {
    return mouse(64, column, row) + "M";
  }

  public static String wheelDown(int column, int row) {
    return mouse(65, column, row) + "M";
  }

  private static String mouse(int button, int column, int row) {
    return "\033[<" + button + ";" + (column + 1) + ";" + (row + 1);
  }
}
