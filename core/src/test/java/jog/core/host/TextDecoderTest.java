package jog.core.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void everyEncodingAndLineEndGivesTheSameText(Charset charset) {
    String text = "a é🚀\r\nb\rc\n";
    assertThat(TextDecoder.decode(text.getBytes(charset))).isEqualTo("a é🚀\nb\nc\n");
    assertThat(TextDecoder.decode(("\uFEFF" + text).getBytes(charset))).isEqualTo("a é🚀\nb\nc\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          §§           | §§
          e9           | é
          ff41         | ÿA
          fe41         | þA
          80c3a9e9     | €éé
          f09f92a9e9   | 💩é
          """)
  void readsOnlyTheInvalidBytesAsWindows1252(String hex, String expected) {
    assertThat(TextDecoder.decode(HexFormat.of().parseHex(hex))).isEqualTo(expected);
  }
}
