package jog.tui.widget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import jog.core.text.Line;
import jog.core.text.Style;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
  private static String joined(List<Line> lines) {
    return lines.stream().map(Line::plain).collect(Collectors.joining("/"));
  }

  @ParameterizedTest
  @CsvSource({"6,2,' ─┬──'", "6,4,' ───┬'", "6,5,' ────'", "6,0,' ────'", "1,1,' '"})
  void aRuleHasAJunctionWhereItFits(int width, int column, String expected) {
    assertThat(Layout.rule(width, column, "┬").plain()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "60,' enter run   ctrl-r dry run   q quit'",
    "59,' enter run  ctrl-r dry run  q quit'",
    "18,' enter run  q quit'",
    "17,' enter run'"
  })
  void theFooterLeavesOutHintsThatDoNotFit(int width, String expected) {
    List<KeyHint> hints =
        List.of(
            new KeyHint("enter", "run"),
            new KeyHint("ctrl-r", "dry run"),
            new KeyHint("q", "quit"));
    assertThat(Layout.footer(width, hints).plain()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "27,false,' shop › tests › unit  note'",
    "21,false,' shop › tests › unit'",
    "20,false,' … › tests › unit'",
    "7,false,' … › …'",
    "20,true,'  DRY RUN  … › unit'"
  })
  void theHeaderDropsTheNoteAndThenTheOuterLevels(int width, boolean dryRun, String expected) {
    assertThat(Layout.header(List.of("shop", "tests", "unit"), dryRun, "note", width).plain())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "0,4,a/b/c/d",
    "0,5,a/b/c/d/",
    "0,3,a/b/… 2 more lines",
    "1,3,b/c/d",
    "1,2,b/… 2 more lines",
    "0,1,a",
    "0,0,''"
  })
  void aWindowSaysHowManyLinesFollow(int offset, int height, String expected) {
    assertThat(joined(Layout.window(Line.split("a\nb\nc\nd", Style.PLAIN), offset, height)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"9,abcd/ efg/ h/i", "2,abcd/ efg", "0,''"})
  void wrappingStopsAtTheLimit(int maxLines, String expected) {
    assertThat(joined(Layout.wrap(Line.split("abcdefgh\ni", Style.PLAIN), 4, 1, maxLines)))
        .isEqualTo(expected);
  }
}
