package jog.tui.terminal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Works around Lanterna's wrong widths for emoji and combining accents. Lanterna is given a narrow
 * placeholder from Unicode's private use area, which is replaced by the glyph on output.
 */
public final class GlyphSubstitutes {
  /** Occupies the second cell of a wide glyph, and prints nothing. */
  static final char FILLER = '\uE000';

  private static final char LAST_PLACEHOLDER = '\uF8FF';

  /** Indexed by the placeholder's distance from {@link #FILLER}. */
  private final List<String> glyphs = new ArrayList<>(List.of(""));

  private final Map<String, Character> placeholders = new HashMap<>();

  static boolean isPlaceholder(char c) {
    return c >= FILLER && c <= LAST_PLACEHOLDER;
  }

  /** Returns the glyph's placeholder, or a question mark once all placeholders are taken. */
  char placeholderFor(String glyph) {
    if (!placeholders.containsKey(glyph) && FILLER + glyphs.size() <= LAST_PLACEHOLDER) {
      placeholders.put(glyph, (char) (FILLER + glyphs.size()));
      glyphs.add(glyph);
    }
    return placeholders.getOrDefault(glyph, '?');
  }

  /** Frees all placeholders if none is left, and returns whether it did. */
  boolean clearIfFull() {
    if (FILLER + glyphs.size() <= LAST_PLACEHOLDER) {
      return false;
    }
    glyphs.subList(1, glyphs.size()).clear();
    placeholders.clear();
    return true;
  }

  String glyphFor(char placeholder) {
    return glyphs.get(placeholder - FILLER);
  }
}
