package jog.tui.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.terminal.AbstractTerminal;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import jog.core.text.DisplayWidth;
import org.jspecify.annotations.Nullable;

/**
 * A write-only terminal for Lanterna to draw on. Lanterna's own implementation needs {@code stty}
 * and a cursor query. Keys are read by {@link KeyDecoder}.
 */
final class LanternaTerminal extends AbstractTerminal {
  /** Switches to the alternate screen, with bracketed paste on and line wrapping off. */
  private static final String ENTER = "\033[?1049h\033[?2004h\033[?7l";

  /** Undoes {@link #ENTER}, resets the style and shows the cursor. */
  static final String LEAVE = "\033[0m\033[?25h\033[?7h\033[?2004l\033[?1049l";

  private final Consumer<String> out;
  private final Supplier<Size> size;
  private final GlyphSubstitutes glyphs;
  private final StringBuilder pending = new StringBuilder();
  private final EnumSet<SGR> effects = EnumSet.noneOf(SGR.class);
  private TerminalSize lastSize = TerminalSize.ZERO;
  private int column;
  private int row;

  LanternaTerminal(Consumer<String> out, Supplier<Size> size, GlyphSubstitutes glyphs) {
    this.out = out;
    this.size = size;
    this.glyphs = glyphs;
  }

  /** Measures the terminal, and notifies the screen if its size has changed. */
  boolean wasResized() {
    return !lastSize.equals(getTerminalSize());
  }

  @Override
  public TerminalSize getTerminalSize() {
    Size current = size.get();
    lastSize = new TerminalSize(current.columns(), current.rows());
    onResized(lastSize);
    return lastSize;
  }

  @Override
  public void enterPrivateMode() {
    pending.append(ENTER);
  }

  @Override
  public void exitPrivateMode() {
    pending.append(LEAVE);
    flush();
  }

  @Override
  public void clearScreen() {
    pending.append("\033[2J");
  }

  @Override
  public void setCursorPosition(int x, int y) {
    column = x;
    row = y;
    pending.append("\033[").append(y + 1).append(';').append(x + 1).append('H');
  }

  @Override
  public void setCursorPosition(TerminalPosition position) {
    setCursorPosition(position.getColumn(), position.getRow());
  }

  @Override
  public TerminalPosition getCursorPosition() {
    return new TerminalPosition(column, row);
  }

  @Override
  public void setCursorVisible(boolean visible) {
    pending.append(visible ? "\033[?25h" : "\033[?25l");
  }

  @Override
  public void putCharacter(char c) {
    if (GlyphSubstitutes.isPlaceholder(c)) {
      pending.append(glyphs.glyphFor(c));
      // Terminals disagree about this glyph's width, so the cursor is placed explicitly.
      setCursorPosition(column + 1, row);
    } else {
      pending.append(c);
      column += DisplayWidth.of(c);
    }
  }

  @Override
  public void putString(String text) {
    for (int i = 0; i < text.length(); i++) {
      putCharacter(text.charAt(i));
    }
  }

  @Override
  public void enableSGR(SGR effect) {
    effects.add(effect);
    writeSgr(sgrCode(effect));
  }

  private static String sgrCode(SGR effect) {
    if (effect == Painter.FAINT) {
      return "2";
    } else if (effect == Painter.HIDDEN) {
      return "8";
    }
    return switch (effect) {
      case BOLD -> "1";
      case ITALIC -> "3";
      case UNDERLINE -> "4";
      case BLINK -> "5";
      case CROSSED_OUT -> "9";
      default -> "7"; // Reverse video is the only other effect that Painter uses.
    };
  }

  @Override
  public void disableSGR(SGR effect) {
    effects.remove(effect);
    if (effect != SGR.BOLD && effect != Painter.FAINT) {
      writeSgr("2" + sgrCode(effect));
      return;
    }
    // One code ends both bold and faint, so the remaining effects are set again.
    writeSgr("22;23;24;27");
    List.copyOf(effects).forEach(this::enableSGR);
  }

  @Override
  public void resetColorAndSGR() {
    effects.clear();
    writeSgr("0");
  }

  @Override
  public void setForegroundColor(TextColor colour) {
    writeSgr(new String(colour.getForegroundSGRSequence(), UTF_8));
  }

  @Override
  public void setBackgroundColor(TextColor colour) {
    writeSgr(new String(colour.getBackgroundSGRSequence(), UTF_8));
  }

  private void writeSgr(String codes) {
    pending.append("\033[").append(codes).append('m');
  }

  @Override
  public void bell() {
    pending.append('\007');
  }

  @Override
  public void flush() {
    // Hide the cursor, or it would visibly jump from cell to cell.
    out.accept(pending.insert(0, "\033[?25l").toString());
    pending.setLength(0);
  }

  @Override
  public void close() {
    flush();
  }

  @Override
  public byte[] enquireTerminal(int timeout, TimeUnit unit) {
    return new byte[0];
  }

  @Override
  public @Nullable KeyStroke pollInput() {
    return null;
  }

  @Override
  public KeyStroke readInput() {
    throw new UnsupportedOperationException("Keys come from KeyDecoder");
  }
}
