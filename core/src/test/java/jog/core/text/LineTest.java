package jog.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineTest {

  @Test
  void escapesControlCharacters() {
    assertThat(Line.split("a\033\n\nb", Style.PLAIN))
        .map(Line::plain)
        .containsExactly("a\\x1b", "", "b");
  }

  @ParameterizedTest
  @CsvSource({"abc,5,'abc  '", "abc,3,abc", "abcd,3,ab…", "日本語,4,'日… '", "abc,1,…", "abc,0,''"})
  void fitsAWidth(String text, int width, String expected) {
    assertThat(Line.of(text).fitted(width).plain()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"9,left    r", "7,left  r", "6,left", "3,le…"})
  void alignsRightOnlyWithAGapOfTwo(int width, String expected) {
    assertThat(Line.of("left").withRightAligned(Line.of("r"), width).plain()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          one two three | 9 | 2 | one two /  three
          a bcdefghij   | 8 | 0 | a bcdefg/hij
          abcdefgh      | 4 | 9 | abcd/  ef/  gh
          日本          | 1 | 0 | 日/本
          §§            | 5 | 2 | §§
          """)
  void wrapsAfterASpaceWherePossible(String text, int width, int indent, String expected) {
    assertThat(Line.of(text).wrapped(width, indent))
        .map(Line::plain)
        .containsExactly(expected.split("/"));
  }

  @Test
  void slicingAndRestylingKeepTheOtherStyles() {
    Line line = Line.of("ab", Style.BOLD).add("cd").add("ef", Style.DIM);
    assertThat(line.slice(1, 3)).isEqualTo(Line.of("b", Style.BOLD).add("c"));
    assertThat(line.restyled(1, 3, Style.MATCH))
        .isEqualTo(Line.of("a", Style.BOLD).add("bc", Style.MATCH).add("d").add("ef", Style.DIM));
  }
}
