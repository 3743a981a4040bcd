package jog.tui.terminal;

import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.UP;
import static jog.tui.Keys.decode;
import static jog.tui.Keys.paste;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class KeyDecoderTest {
  @ParameterizedTest
  @CsvSource({
    "[A,UP",
    "OA,UP",
    "[B,DOWN",
    "[C,RIGHT",
    "[D,LEFT",
    "[1;2A,SHIFT_UP",
    "[a,SHIFT_UP",
    "[1;2B,SHIFT_DOWN",
    "[b,SHIFT_DOWN",
    "[H,HOME",
    "[1~,HOME",
    "[7~,HOME",
    "[F,END",
    "[4~,END",
    "[8~,END",
    "[Z,BACK_TAB",
    "OM,ENTER",
    "[3~,DELETE",
    "[5~,PAGE_UP",
    "[6~,PAGE_DOWN",
    "OP,F1",
    "[11~,F1",
    "[[A,F1",
    "[24;5~,UNKNOWN",
    "[1[,UNKNOWN"
  })
  void decodesAnEscapeSequenceAndStopsAtItsEnd(String sequence, Key key) {
    assertThat(decode(ESC + sequence + "x")).containsExactly(KeyEvent.of(key), KeyEvent.typed("x"));
  }

  static List<Arguments> decodesOneKey() {
    return List.of(
        arguments("\r", KeyEvent.of(Key.ENTER)),
        arguments("\t", KeyEvent.of(Key.TAB)),
        arguments("\b", KeyEvent.of(Key.BACKSPACE)),
        arguments("\177", KeyEvent.of(Key.BACKSPACE)),
        arguments("\001", KeyEvent.ctrl('a')),
        arguments("\n", KeyEvent.ctrl('j')),
        arguments(" ", KeyEvent.typed(" ")),
        arguments("任", KeyEvent.typed("任")),
        arguments("🚀", KeyEvent.typed("🚀")),
        arguments("\033", KeyEvent.of(Key.ESCAPE)),
        arguments("\033d", KeyEvent.alt('d')),
        arguments("\033\177", KeyEvent.ctrl('w')),
        arguments("\033[1;5C", KeyEvent.alt('f')),
        arguments("\033[1;3C", KeyEvent.alt('f')),
        arguments("\033[1;5D", KeyEvent.alt('b')),
        arguments("\033[1;3D", KeyEvent.alt('b')),
        arguments("\033[1;", KeyEvent.of(Key.UNKNOWN)));
  }

  @ParameterizedTest(name = "[{index}]")
  @MethodSource
  void decodesOneKey(String characters, KeyEvent event) {
    assertThat(decode(characters)).containsExactly(event);
  }

  @Test
  void aControlCharacterAfterEscIsAKeyOfItsOwn() {
    assertThat(decode(ESC + UP)).containsExactly(KeyEvent.of(Key.ESCAPE), KeyEvent.of(Key.UP));
  }

  @Test
  void aPasteIsOneEventWithUnixLineEnds() {
    assertThat(decode(paste("a\r\nb\rc\t\003") + ENTER))
        .containsExactly(new KeyEvent(Key.PASTE, "a\nb\nc\t\003"), KeyEvent.of(Key.ENTER));
  }

  @Test
  void aPasteWithoutAnEndMarkerTimesOut() {
    assertThat(decode("\033[200~abc")).containsExactly(new KeyEvent(Key.PASTE, "abc"));
  }

  @Test
  void aTimeoutIsATickAndTheEndOfTheInputIsCtrlC() {
    assertThat(new KeyDecoder(() -> KeyDecoder.TIMEOUT).next()).isEqualTo(KeyEvent.of(Key.TICK));
    assertThat(new KeyDecoder(() -> -1).next()).isEqualTo(KeyEvent.ctrl('c'));
  }
}
