package jog.tui.terminal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lanterna guesses the width of emoji and accents. Where it guesses wrong it is given a narrow
 * stand-in from the private use area, which is swapped back on the way to the terminal.
 */
public final class GlyphSubstitutes {
  /** Holds the second cell of a wide glyph. */
  static final char FILLER = '\uE000';

  private static final char LAST = '\uF8FF';

  private final List<String> glyphs = new ArrayList<>(List.of(""));
  private final Map<String, Character> standIns = new HashMap<>();

  static boolean isStandIn(char c) {
    return c >= FILLER && c <= LAST;
  }

  char standIn(String glyph) {
    if (!standIns.containsKey(glyph) && FILLER + glyphs.size() <= LAST) {
      standIns.put(glyph, (char) (FILLER + glyphs.size()));
      glyphs.add(glyph);
    }
    return standIns.getOrDefault(glyph, '?');
  }

  String glyph(char standIn) {
    return glyphs.get(standIn - FILLER);
  }
}
