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
  /** Lanterna has no faint effect, so the unused Fraktur effect represents it. */
  static final SGR FAINT = SGR.FRAKTUR;

  /** The same for hidden text. */
  static final SGR HIDDEN = SGR.BORDERED;

  private static final List<TextColor> ANSI_COLOURS =
      List.of(
          TextColor.ANSI.BLACK,
          TextColor.ANSI.RED,
          TextColor.ANSI.GREEN,
          TextColor.ANSI.YELLOW,
          TextColor.ANSI.BLUE,
          TextColor.ANSI.MAGENTA,
          TextColor.ANSI.CYAN,
          TextColor.ANSI.WHITE);

  private static final Map<Integer, SGR> EFFECTS_BY_BIT =
      Map.of(
          Style.BOLD_BIT,
          SGR.BOLD,
          Style.DIM_BIT,
          FAINT,
          Style.ITALIC_BIT,
          SGR.ITALIC,
          Style.UNDERLINE_BIT,
          SGR.UNDERLINE,
          Style.BLINK_BIT,
          SGR.BLINK,
          Style.REVERSE_BIT,
          SGR.REVERSE,
          Style.HIDDEN_BIT,
          HIDDEN,
          Style.STRIKETHROUGH_BIT,
          SGR.CROSSED_OUT);

  private static final int MAX_CACHED_CELLS = 20_000;

  private final Screen screen;
  private final GlyphSubstitutes glyphs;
  private final boolean useColour;

  /** Cached by style and glyph, because Lanterna runs a BreakIterator to create each cell. */
  private final Map<Style, Map<Object, TextCharacter>> cellCache = new HashMap<>();

  private int cachedCells;

  public Painter(Screen screen, GlyphSubstitutes glyphs, boolean useColour) {
    this.screen = screen;
    this.glyphs = glyphs;
    this.useColour = useColour;
  }

  public void paint(Page<?> page) throws IOException {
    // Terminals move and rewrap their content in a resize, so none of it can be relied on.
    boolean wasResized = screen.doResizeIfNecessary() != null;
    TerminalSize size = screen.getTerminalSize();
    Frame frame = page.view(new Size(size.getColumns(), size.getRows()));
    // Programs in panes may show any number of glyphs over time.
    boolean reusesPlaceholders = glyphs.clearIfFull();
    if (reusesPlaceholders || cachedCells > MAX_CACHED_CELLS) {
      cellCache.clear();
      cachedCells = 0;
    }
    for (int row = 0; row < size.getRows(); row++) {
      Line line = row < frame.lines().size() ? frame.lines().get(row) : Line.EMPTY;
      int column = 0;
      for (Line.Span span : line.fitted(size.getColumns()).spans()) {
        column = paintSpan(span, column, row);
      }
    }
    screen.setCursorPosition(
        frame.hasCursor() ? new TerminalPosition(frame.cursorColumn(), frame.cursorRow()) : null);
    screen.refresh(
        wasResized || reusesPlaceholders ? Screen.RefreshType.COMPLETE : Screen.RefreshType.DELTA);
  }

  /** Paints the span, and returns the column after it. */
  private int paintSpan(Line.Span span, int startColumn, int row) {
    String text = span.text();
    Style style = span.style();
    Map<Object, TextCharacter> cells = cellCache.computeIfAbsent(style, unused -> new HashMap<>());
    int column = startColumn;
    for (int start = 0; start < text.length(); ) {
      int first = text.codePointAt(start);
      int end = glyphEnd(text, start);
      int width = DisplayWidth.of(first);
      if (width > 0) {
        // A boxed ASCII character is no new object, which matters at every cell of every frame.
        Object glyph = end == start + 1 ? (Object) text.charAt(start) : text.substring(start, end);
        TextCharacter cell = cells.get(glyph);
        if (cell == null) {
          cell = newCell(glyph.toString(), width, style);
          cells.put(glyph, cell);
          cachedCells++;
        }
        paintCell(column, row, cell, width);
      }
      column += width;
      start = end;
    }
    return column;
  }

  private void paintCell(int column, int row, TextCharacter cell, int width) {
    // Lanterna measures each cell that it is given, which is slow.
    if (width == 2 || !cell.equals(screen.getBackCharacter(column, row))) {
      screen.setCharacter(column, row, cell);
    }
    if (width == 2 && !cell.isDoubleWidth()) {
      screen.setCharacter(column + 1, row, cell.withCharacter(GlyphSubstitutes.FILLER));
    }
  }

  /** The index after the code point at {@code start} and the zero-width ones that follow it. */
  private static int glyphEnd(String text, int start) {
    int end = start + Character.charCount(text.codePointAt(start));
    while (end < text.length() && DisplayWidth.of(text.codePointAt(end)) == 0) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private TextCharacter newCell(String glyph, int width, Style style) {
    TextCharacter cell =
        TextCharacter.fromString(
            glyph.length() == 1 ? glyph : " ",
            textColor(style.foreground()),
            textColor(style.background()),
            effects(style))[0];
    // Lanterna takes a wide glyph's second cell for a space in the same style, and would not draw
    // such a space there later.
    boolean needsPlaceholder =
        glyph.length() > 1
            || GlyphSubstitutes.isPlaceholder(glyph.charAt(0))
            || cell.isDoubleWidth() != (width == 2)
            || (width == 2 && showsOnSpace(style));
    return needsPlaceholder ? cell.withCharacter(glyphs.placeholderFor(glyph)) : cell;
  }

  private static boolean showsOnSpace(Style style) {
    return style.background() != Style.DEFAULT
        || style.has(Style.REVERSE_BIT | Style.UNDERLINE_BIT | Style.STRIKETHROUGH_BIT);
  }

  private TextColor textColor(int value) {
    if (!useColour || value == Style.DEFAULT) {
      return TextColor.ANSI.DEFAULT;
    } else if (value >= Style.RGB) {
      return new TextColor.RGB((value >> 16) & 255, (value >> 8) & 255, value & 255);
    }
    return value < ANSI_COLOURS.size() ? ANSI_COLOURS.get(value) : new TextColor.Indexed(value);
  }

  private static EnumSet<SGR> effects(Style style) {
    EnumSet<SGR> effects = EnumSet.noneOf(SGR.class);
    for (Map.Entry<Integer, SGR> effect : EFFECTS_BY_BIT.entrySet()) {
      if (style.has(effect.getKey())) {
        effects.add(effect.getValue());
      }
    }
    return effects;
  }
}
