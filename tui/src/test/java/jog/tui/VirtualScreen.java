package jog.tui;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.screen.TerminalScreen;
import com.googlecode.lanterna.terminal.virtual.DefaultVirtualTerminal;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;
import jog.tui.terminal.GlyphSubstitutes;
import jog.tui.terminal.Page;
import jog.tui.terminal.Painter;

/** Lanterna's virtual terminal, to see what painting a page puts in each cell. */
public final class VirtualScreen {
  private final DefaultVirtualTerminal terminal;
  private final Painter painter;

  public VirtualScreen(int columns, int rows, boolean useColour) throws IOException {
    terminal = new DefaultVirtualTerminal(new TerminalSize(columns, rows));
    TerminalScreen screen = new TerminalScreen(terminal);
    screen.startScreen();
    painter = new Painter(screen, new GlyphSubstitutes(), useColour);
  }

  public VirtualScreen paint(Page<?> page) throws IOException {
    painter.paint(page);
    return this;
  }

  public TextCharacter cell(int column, int row) {
    return terminal.getCharacter(column, row);
  }

  /** The cursor's position; empty while it is hidden. */
  public Optional<TerminalPosition> cursor() {
    return terminal.isCursorVisible()
        ? Optional.of(terminal.getCursorPosition())
        : Optional.empty();
  }

  public String text() {
    return cells(cell -> true);
  }

  public String underlined() {
    return cells(TextCharacter::isUnderlined).strip();
  }

  private String cells(Predicate<TextCharacter> included) {
    TerminalSize size = terminal.getTerminalSize();
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < size.getRows(); row++) {
      int column = 0;
      while (column < size.getColumns()) {
        TextCharacter cell = cell(column, row);
        text.append(included.test(cell) ? cell.getCharacterString() : "");
        column += cell.isDoubleWidth() ? 2 : 1;
      }
      text.append('\n');
    }
    return text.toString();
  }
}
