package jog.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnsiParserTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          a␛[31mb␛[mc                | a␛[31mb␛[0mc
          ␛[1;2;3;4ma␛[22;24mb       | ␛[1;2;3;4ma␛[0m␛[3mb␛[0m
          ␛[31;42ma␛[39mb␛[49mc      | ␛[31;42ma␛[0m␛[42mb␛[0mc
          ␛[91;107ma                 | ␛[91;107ma␛[0m
          ␛[38;5;200;1ma             | ␛[1;38;5;200ma␛[0m
          ␛[38:5:9ma                 | ␛[91ma␛[0m
          ␛[48;2;1;2;3;4ma           | ␛[4;48;2;1;2;3ma␛[0m
          ␛[10;53;108;99999999999ma  | a
          ␛[2Ka␛[?25lb␛(Bc␛7d        | abcd
          ␛]0;title␇a␛]8;;url␛\\b    | ab
          ␛Pdata␛\\a␛_data␇b␛]open   | ab
          a␛[3                       | a
          a␛                         | a
          a␇b                        | ab
          old␛[Gnew                  | new
          old␛[0Gnew                 | new
          ␛[31mold␛[1Gnew            | ␛[31mnew␛[0m
          """)
  void keepsStylesAndDropsOtherSequences(String output, String expected) {
    Line line =
        AnsiParser.parse(output.replace('␛', '\033').replace('␇', '\007'), Style.PLAIN).line();
    assertThat(line.coloured().replace('\033', '␛')).isEqualTo(expected);
  }

  @Test
  void appliesCursorMovement() {
    assertThat(plain("10%\r20%\r")).isEqualTo("20%");
    assertThat(plain("\bab\bc")).isEqualTo("ac");
    assertThat(plain("old\rab\tc\t\td"))
        .isEqualTo("ab" + " ".repeat(6) + "c" + " ".repeat(15) + "d");
  }

  @Test
  void startsInTheGivenStyleAndReturnsTheLastOne() {
    assertThat(AnsiParser.parse("a\033[1m", Style.ERROR))
        .isEqualTo(
            new AnsiParser.Parsed(Line.of("a", Style.ERROR), Style.ERROR.with(Style.BOLD_BIT)));
  }

  private static String plain(String output) {
    return AnsiParser.parse(output, Style.PLAIN).line().plain();
  }
}
