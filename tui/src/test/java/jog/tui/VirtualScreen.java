package jog.tui;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.screen.TerminalScreen;
import com.googlecode.lanterna.terminal.virtual.DefaultVirtualTerminal;
import java.io.IOException;
import java.util.PrimitiveIterator;
import java.util.function.Predicate;
import jog.tui.terminal.GlyphSubstitutes;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyDecoder;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Painter;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;

/** Pages on Lanterna's virtual terminal, driven by the characters that a keyboard sends. */
public final class VirtualScreen<R> {
  public static final String UP = "\033[A";
  public static final String DOWN = "\033[B";
  public static final String RIGHT = "\033[C";
  public static final String LEFT = "\033[D";
  public static final String ESC = "\033";

  private final Size size;
  private final DefaultVirtualTerminal terminal;
  private final Painter painter;
  private Transition<R> next;

  public VirtualScreen(Transition<R> first, int columns, int rows) throws IOException {
    size = new Size(columns, rows);
    terminal = new DefaultVirtualTerminal(new TerminalSize(columns, rows));
    TerminalScreen screen = new TerminalScreen(terminal);
    screen.startScreen();
    painter = new Painter(screen, new GlyphSubstitutes(), true);
    next = first;
  }

  /** Sends each text, with a pause after it. */
  public VirtualScreen<R> send(String... texts) {
    for (String text : texts) {
      PrimitiveIterator.OfInt characters = text.chars().iterator();
      KeyDecoder keyboard =
          new KeyDecoder(() -> characters.hasNext() ? characters.nextInt() : KeyDecoder.TIMEOUT);
      for (KeyEvent input = keyboard.next(); input.key() != Key.TICK; input = keyboard.next()) {
        next = ((Page<R>) next).update(input, size);
      }
    }
    return this;
  }

  public R result() {
    return ((Transition.Done<R>) next).result();
  }

  public String text() throws IOException {
    return cells(cell -> true);
  }

  public String underlined() throws IOException {
    return cells(TextCharacter::isUnderlined).strip();
  }

  private String cells(Predicate<TextCharacter> wanted) throws IOException {
    painter.paint((Page<R>) next);
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < size.rows(); row++) {
      for (int column = 0; column < size.columns(); column++) {
        TextCharacter cell = terminal.getCharacter(column, row);
        text.append(wanted.test(cell) ? cell.getCharacterString() : "");
        column += cell.isDoubleWidth() ? 1 : 0;
      }
      text.append('\n');
    }
    return text.toString();
  }
}
