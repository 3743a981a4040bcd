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
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import jog.core.emulator.Emulator;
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

  /** Only changes are sent, so a mistake in one frame would stay on the screen. */
  @Test
  void aTerminalShowsEachOfManyRandomFrames() throws IOException {
    List<String> texts = List.of("a", "b", " ", "任", "한", "🚀", "⚡", "e\u0301", "─", "\uE001");
    List<Style> styles =
        List.of(
            Style.PLAIN,
            Style.DIM.with(Style.UNDERLINE_BIT),
            Style.MATCH,
            new Style(200, Style.RGB | 0x010203, Style.REVERSE_BIT | Style.ITALIC_BIT),
            new Style(9, 4, Style.BLINK_BIT | Style.HIDDEN_BIT | Style.STRIKETHROUGH_BIT));
    Emulator terminal = new Emulator(12, 3);
    AtomicReference<Size> size = new AtomicReference<>(new Size(12, 3));
    GlyphSubstitutes glyphs = new GlyphSubstitutes();
    Consumer<String> send =
        text -> terminal.write(text.getBytes(UTF_8), 0, text.getBytes(UTF_8).length);
    LanternaTerminal canvas = new LanternaTerminal(send, size::get, glyphs);
    TerminalScreen screen = new TerminalScreen(canvas);
    screen.startScreen();
    Painter painter = new Painter(screen, glyphs, /* useColour= */ true);
    Random random = new Random(1);
    for (int frame = 0; frame < 2_000; frame++) {
      Line line = Line.EMPTY;
      while (line.width() < 10) {
        Style style = styles.get(random.nextBoolean() ? 0 : random.nextInt(styles.size()));
        line = line.add(texts.get(random.nextInt(texts.size())), style);
      }
      if (frame % 10 == 9) {
        // A resize may leave anything on the screen.
        send.accept("\033[3Hstale");
        size.set(new Size(12, 5 - size.get().rows()));
        assertThat(canvas.wasResized()).isTrue();
      }
      painter.paint(FixedPage.of(line, line));

      Emulator expected = new Emulator(12, 3);
      byte[] bytes = (line.coloured() + "\n").repeat(2).getBytes(UTF_8);
      expected.writePiped(bytes, 0, bytes.length);
      assertThat(terminal.image().rows()).as("frame " + frame).isEqualTo(expected.image().rows());
    }
  }
}
