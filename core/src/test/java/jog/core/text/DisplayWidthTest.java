package jog.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayWidthTest {

  @ParameterizedTest
  @CsvSource({
    "abé,3",
    "日本,4",
    "한,2",
    "🚀,2",
    "⌚⌛,4",
    "→…,2",
    "ｱ,1",
    "e\u0301,1",
    "1\u20E3,1",
    "a\u200Db,2"
  })
  void measuresColumns(String text, int width) {
    assertThat(DisplayWidth.of(text)).isEqualTo(width);
  }

  @ParameterizedTest
  @CsvSource({"abc,2,ab", "abc,9,abc", "日本,3,日", "🚀🚀,3,🚀", "e\u0301x,1,e\u0301", "日,1,''"})
  void aFittingPrefixNeverSplitsACharacter(String text, int width, String prefix) {
    assertThat(DisplayWidth.fittingLength(text, width)).isEqualTo(prefix.length());
  }
}
