package jog.tui.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.screen.TerminalScreen;
import java.io.IOException;
import java.util.List;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.VirtualScreen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PainterTest {
  private static TextCharacter paintedIn(Style style, boolean useColour) throws IOException {
    return new VirtualScreen(2, 1, useColour).paint(FixedPage.of(Line.of("a", style))).cell(0, 0);
  }

  /** What reaches a real terminal, without escape sequences. */
  private static String charactersSent(String text, int columns) throws IOException {
    StringBuilder sent = new StringBuilder();
    GlyphSubstitutes glyphs = new GlyphSubstitutes();
    TerminalScreen screen =
        new TerminalScreen(new LanternaTerminal(sent::append, () -> new Size(columns, 1), glyphs));
    screen.startScreen();
    new Painter(screen, glyphs, /* useColour= */ true).paint(FixedPage.of(Line.of(text)));
    return sent.toString().replaceAll("\033\\[[0-9;?]*[a-zA-Z]", "").strip();
  }

  @Test
  void cutsTheFrameToTheScreenAndErasesThePreviousOne() throws IOException {
    VirtualScreen screen = new VirtualScreen(4, 2, /* useColour= */ true);
    screen.paint(FixedPage.of(Line.of("abcdef"), Line.of("任x"), Line.of("below")));
    assertThat(screen.text()).isEqualTo("abc…\n任x \n");
    assertThat(screen.paint(FixedPage.of(Line.of("z"))).text()).isEqualTo("z   \n    \n");
  }

  @Test
  void showsTheCursorOnlyIfTheFrameHasOne() throws IOException {
    VirtualScreen screen = new VirtualScreen(4, 2, /* useColour= */ true);
    assertThat(screen.paint(new FixedPage(new Frame(List.of(), 2, 1))).cursor())
        .contains(new TerminalPosition(2, 1));
    assertThat(screen.paint(FixedPage.of()).cursor()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"-1,39", "1,31", "7,37", "8,38;5;8", "200,38;5;200", "0x1010203,38;2;1;2;3"})
  void mapsEachKindOfColour(int colour, String sgr) throws IOException {
    TextColor painted = paintedIn(Style.colour(colour), /* useColour= */ true).getForegroundColor();
    assertThat(new String(painted.getForegroundSGRSequence(), UTF_8)).isEqualTo(sgr);
  }

  @Test
  void withoutColourOnlyTheEffectsRemain() throws IOException {
    TextCharacter cell =
        paintedIn(new Style(1, 2, Style.BOLD_BIT | Style.DIM_BIT), /* useColour= */ false);
    assertThat(List.of(cell.getForegroundColor(), cell.getBackgroundColor()))
        .containsOnly(TextColor.ANSI.DEFAULT);
    assertThat(cell.getModifiers()).containsExactlyInAnyOrder(SGR.BOLD, Painter.FAINT);
  }

  @ParameterizedTest
  @CsvSource({"🚀x,3", "⚡x,3", "e\u0301x,2", "任x,3", "\uE001x,2"})
  void glyphsThatLanternaMeasuresWronglyArriveUnchanged(String text, int width) throws IOException {
    assertThat(charactersSent(text, width)).isEqualTo(text);
  }

  @Test
  void aWideEmojiTakesTwoCells() throws IOException {
    VirtualScreen screen =
        new VirtualScreen(4, 1, /* useColour= */ true).paint(FixedPage.of(Line.of("🚀x")));
    assertThat(screen.cell(1, 0).is(GlyphSubstitutes.FILLER)).isTrue();
    assertThat(screen.cell(2, 0).getCharacterString()).isEqualTo("x");
  }
}
