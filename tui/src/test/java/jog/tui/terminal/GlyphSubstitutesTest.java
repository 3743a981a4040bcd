package jog.tui.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GlyphSubstitutesTest {
  private final GlyphSubstitutes glyphs = new GlyphSubstitutes();

  @Test
  void eachGlyphHasOnePlaceholder() {
    char rocket = glyphs.placeholderFor("🚀");
    assertThat(glyphs.placeholderFor("⚡")).isNotEqualTo(rocket);
    assertThat(glyphs.placeholderFor("🚀")).isEqualTo(rocket);
    assertThat(glyphs.glyphFor(rocket)).isEqualTo("🚀");
    assertThat(glyphs.glyphFor(GlyphSubstitutes.FILLER)).isEmpty();
  }

  @Test
  void glyphsBeyondThePrivateUseAreaBecomeQuestionMarks() {
    for (int i = 0; i < 6398; i++) {
      glyphs.placeholderFor("glyph" + i);
    }
    assertThat(glyphs.placeholderFor("last")).isEqualTo('\uF8FF');
    assertThat(glyphs.placeholderFor("too many")).isEqualTo('?');
    assertThat(GlyphSubstitutes.isPlaceholder('\uF8FF')).isTrue();
    assertThat(GlyphSubstitutes.isPlaceholder('\uF900')).isFalse();
  }

  @Test
  void placeholdersAreFreedOnlyOnceAllAreTaken() {
    GlyphSubstitutes substitutes = new GlyphSubstitutes();
    for (int i = 0; substitutes.placeholderFor("glyph " + i) != '?'; i++) {
      assertThat(substitutes.glyphFor(substitutes.placeholderFor("glyph 0"))).isEqualTo("glyph 0");
    }
    assertThat(substitutes.clearIfFull()).isTrue();
    assertThat(substitutes.glyphFor(substitutes.placeholderFor("🚀"))).isEqualTo("🚀");
    assertThat(substitutes.clearIfFull()).isFalse();
  }
}
