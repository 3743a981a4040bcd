package jog.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlCharactersTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          0x0A    | \\n
          0x0D    | \\r
          0x09    | \\t
          0x1B    | \\x1b
          0x7F    | \\x7f
          0x9B    | \\x9b
          0xDCE9  | \\xe9
          0xD800  | \\u{d800}
          0x202E  | \\u{202e}
          0x2028  | \\u{2028}
          0xE0041 | \\u{e0041}
          """)
  void escapesWhatCouldControlATerminalOrHideText(int codePoint, String expected) {
    assertThat(ControlCharacters.escape("a" + Character.toString(codePoint) + "b"))
        .isEqualTo("a" + expected + "b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "plain \\ ~", "é日本💩", "👩\u200D💻", "a\u200Cb"})
  void leavesOrdinaryTextAlone(String text) {
    assertThat(ControlCharacters.escape(text)).isEqualTo(text);
  }
}
