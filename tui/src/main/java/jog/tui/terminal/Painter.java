package jog.tui.terminal;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.screen.Screen;
import java.io.IOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jog.core.text.DisplayWidth;
import jog.core.text.Line;
import jog.core.text.Style;

/** Puts frames on a Lanterna screen, which sends only the cells that changed. */
public final class Painter {
  /** Lanterna has no faint text, and jog no use for Fraktur. */
  static final SGR FAINT = SGR.FRAKTUR;

  private static final List<TextColor> BASIC =
      List.of(
          TextColor.ANSI.BLACK,
          TextColor.ANSI.RED,
          TextColor.ANSI.GREEN,
          TextColor.ANSI.YELLOW,
          TextColor.ANSI.BLUE,
          TextColor.ANSI.MAGENTA,
          TextColor.ANSI.CYAN,
          TextColor.ANSI.WHITE);

  private static final int MOST_CELLS_KEPT = 20_000;

  private final Screen screen;
  private final GlyphSubstitutes glyphs;
  private final boolean colour;

  /** Making a cell costs a run of BreakIterator. */
  private final Map<String, TextCharacter> cells = new HashMap<>();

  public Painter(Screen screen, GlyphSubstitutes glyphs, boolean colour) {
    this.screen = screen;
    this.glyphs = glyphs;
    this.colour = colour;
  }

  public void paint(Page<?> page) throws IOException {
    screen.doResizeIfNecessary();
    TerminalSize size = screen.getTerminalSize();
    Frame frame = page.view(new Size(size.getColumns(), size.getRows()));
    if (cells.size() > MOST_CELLS_KEPT) {
      cells.clear();
    }
    for (int row = 0; row < size.getRows(); row++) {
      Line line = row < frame.lines().size() ? frame.lines().get(row) : Line.EMPTY;
      int column = 0;
      for (Line.Span span : line.fitted(size.getColumns()).spans()) {
        column = span(span, column, row);
      }
    }
    screen.setCursorPosition(
        frame.cursorRow() < 0
            ? null
            : new TerminalPosition(frame.cursorColumn(), frame.cursorRow()));
    screen.refresh(Screen.RefreshType.DELTA);
  }

  private int span(Line.Span span, int from, int row) {
    String text = span.text();
    Style style = span.style();
    String look = style.escape();
    int column = from;
    TextCharacter space = cell(" ", 1, style, look);
    for (int start = 0; start < text.length(); ) {
      int first = text.codePointAt(start);
      int end = start + Character.charCount(first);
      while (end < text.length() && DisplayWidth.of(text.codePointAt(end)) == 0) {
        end += Character.charCount(text.codePointAt(end));
      }
      int width = DisplayWidth.of(first);
      if (width > 0) {
        TextCharacter cell =
            first == ' ' && end == start + 1
                ? space
                : cell(text.substring(start, end), width, style, look);
        screen.setCharacter(column, row, cell);
        if (width == 2 && !cell.isDoubleWidth()) {
          screen.setCharacter(column + 1, row, cell.withCharacter(GlyphSubstitutes.FILLER));
        }
      }
      column += width;
      start = end;
    }
    return column;
  }

  private TextCharacter cell(String glyph, int width, Style style, String look) {
    TextCharacter cell = cells.get(look + glyph);
    if (cell == null) {
      char first = glyph.charAt(0);
      cell =
          TextCharacter.fromString(
              glyph.length() == 1 ? glyph : " ",
              colour(style.foreground()),
              colour(style.background()),
              effects(style))[0];
      if (glyph.length() > 1
          || GlyphSubstitutes.isStandIn(first)
          || cell.isDoubleWidth() != (width == 2)) {
        cell = cell.withCharacter(glyphs.standIn(glyph));
      }
      cells.put(look + glyph, cell);
    }
    return cell;
  }

  private TextColor colour(int value) {
    if (!colour || value == Style.DEFAULT) {
      return TextColor.ANSI.DEFAULT;
    } else if (value >= Style.RGB) {
      return new TextColor.RGB((value >> 16) & 255, (value >> 8) & 255, value & 255);
    }
    return value < BASIC.size() ? BASIC.get(value) : new TextColor.Indexed(value);
  }

  private static EnumSet<SGR> effects(Style style) {
    EnumSet<SGR> effects = EnumSet.noneOf(SGR.class);
    Map.of(
            Style.BOLD_BIT,
            SGR.BOLD,
            Style.DIM_BIT,
            FAINT,
            Style.ITALIC_BIT,
            SGR.ITALIC,
            Style.UNDERLINE_BIT,
            SGR.UNDERLINE,
            Style.REVERSE_BIT,
            SGR.REVERSE)
        .forEach(
            (bit, effect) -> {
              if (style.has(bit)) {
                effects.add(effect);
              }
            });
    return effects;
  }
}
