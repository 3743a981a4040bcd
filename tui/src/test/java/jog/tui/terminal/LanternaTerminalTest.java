package jog.tui.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.SGR;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanternaTerminalTest {
  private static final String HIDE_CURSOR = "\033[?25l";

  private final StringBuilder sent = new StringBuilder();
  private final GlyphSubstitutes glyphs = new GlyphSubstitutes();
  private Size size = new Size(10, 5);
  private final LanternaTerminal terminal = new LanternaTerminal(sent::append, () -> size, glyphs);

  @Test
  void writesNothingBeforeAFlush() {
    terminal.putString("a");
    terminal.setCursorVisible(true);
    assertThat(sent).isEmpty();
    terminal.flush();
    terminal.flush();
    assertThat(sent).hasToString(HIDE_CURSOR + "a\033[?25h" + HIDE_CURSOR);
  }

  @Test
  void placesTheCursorExplicitlyAfterASubstitutedGlyph() {
    terminal.setCursorPosition(0, 1);
    terminal.putString("任" + glyphs.placeholderFor("🚀"));
    terminal.flush();
    assertThat(sent).hasToString(HIDE_CURSOR + "\033[2;1H任🚀\033[2;4H");
  }

  @ParameterizedTest
  @CsvSource({
    "BOLD,1",
    "FRAKTUR,2",
    "ITALIC,3",
    "UNDERLINE,4",
    "BLINK,5",
    "REVERSE,7",
    "BORDERED,8",
    "CROSSED_OUT,9"
  })
  void writesTheCodeOfEachEffect(SGR effect, int code) {
    terminal.enableSGR(effect);
    terminal.flush();
    assertThat(sent).hasToString(HIDE_CURSOR + "\033[" + code + "m");
  }

  @Test
  void faintSurvivesTheEndOfBold() {
    terminal.enableSGR(SGR.BOLD);
    terminal.enableSGR(Painter.FAINT);
    terminal.disableSGR(SGR.BOLD);
    terminal.flush();
    assertThat(sent).endsWith("\033[22;23;24;27m\033[2m");
  }

  @Test
  void reportsEachResizeOnce() {
    terminal.getTerminalSize();
    size = new Size(20, 5);
    assertThat(terminal.wasResized()).isTrue();
    assertThat(terminal.wasResized()).isFalse();
  }

  @Test
  void strikethroughEndsWithItsOwnCode() {
    terminal.disableSGR(SGR.CROSSED_OUT);
    terminal.flush();
    assertThat(sent).endsWith("\033[29m");
  }
}
