package jog.core.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import jog.core.text.Line;
import jog.core.text.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the texts, ␛ is an escape, ␇ a bell, ␍ a carriage return, ␊ a line feed, and ↵ both. */
class EmulatorTest {
  private final Emulator emulator = new Emulator(6, 3);

  private static String real(String shown) {
    return shown
        .replace('␛', '\033')
        .replace('␇', '\007')
        .replace('␈', '\b')
        .replace('␉', '\t')
        .replace('␍', '\r')
        .replace('␊', '\n')
        .replace("↵", "\r\n");
  }

  private static String shown(byte[] bytes) {
    return new String(bytes, ISO_8859_1).replace('\033', '␛');
  }

  /** Returns the answers. */
  private String write(String text) {
    byte[] bytes = real(text).getBytes(UTF_8);
    return shown(emulator.write(bytes, 0, bytes.length));
  }

  private void writePiped(String text) {
    byte[] bytes = real(text).getBytes(UTF_8);
    emulator.writePiped(bytes, 0, bytes.length);
  }

  /** The rows, with a slash after each. */
  private String screen() {
    return emulator.image().rows().stream()
        .map(row -> row.coloured().replace('\033', '␛') + "/")
        .collect(Collectors.joining());
  }

  private List<String> lines() {
    return emulator.transcript().tail(20_000).stream().map(Line::plain).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          abcdefg                       | abcdef/g//
          abcdef↵g                      | abcdef/g//
          abcdef␛[Kg                    | abcdef/g//
          abcdef␈x                      | abcdxf///
          ␛[?7labcdefgh                 | abcdeh///
          a␊b                           | a/ b//
          ␛[20ha␊b                      | a/b//
          10%␍20%                       | 20%///
          a␉b                           | a    b///
          ␛[3g␛[3G␛H␍␉a␛[Zb             | '  b///'
          ␛[2;3Ha␛[Ab␛[9Bc␛[9Dd         | '   b/  a/d   c/'
          abcd␛[2G␛[1K                  | '  cd///'
          abcd␛[2G␛[2X                  | a  d///
          abcd␛[2G␛[2P                  | ad///
          abcde␛[2G␛[2@                 | a  bcd///
          abc␍␛[4hx                     | xabc///
          a↵b↵c␛[2H␛[L                  | a//b/
          a↵b↵c␛[H␛[2M                  | c///
          a↵b↵c␛[2H␛[J                  | a///
          a↵b↵c␛[2H␛[1J                 | //c/
          a↵b↵c␛[1;2r␛[2H␊d             | b/d/c/
          a↵b↵c␛[2;3r␛[2H␛Md            | a/d/b/
          ␛[2;3r␛[?6ha␛[9;1Hb           | /a/b/
          a␛7␛[31m↵b␛8c                 | ac/␛[31mb␛[0m//
          a␛[?1049hfull␛[?1049lb        | ab///
          a␛[?47h␛[3H␛[?47lb            | a//b/
          ␛(0lqk␛(Bq                    | ┌─┐q///
          a␛[3b                         | aaaa///
          a␛[99999999999b               | aaaaaa///
          ␛[31ma␛cb                     | b///
          ␛[31m␛[!pa                    | a///
          ␛[38;5;1ma␛[38:2::1:2:3mb     | ␛[31ma␛[0m␛[38;2;1;2;3mb␛[0m///
          ␛[4:3;58;5;1ma␛[4:0;9;5;8mb   | ␛[4ma␛[0m␛[5;8;9mb␛[0m///
          ␛[>4;2m␛[?4m␛[0%ma            | a///
          ␛[1;44mab␛[K                  | '␛[1;44mab␛[0m␛[44m    ␛[0m///'
          abcde日                        | abcde/日//
          日本␛[2Gx                       | ' x本///'
          日本␛[3Gx                       | 日x///
          日本語␛[G␛[@                     | ' 日本///'
          日本␛[G␛[P                      | ' 本///'
          abcdee\u0301x                 | abcdee\u0301/x//
          字\u0301x                      | 字\u0301x///
          a\u202Eb\u009B2Jc             | ab2Jc///
          ␛]0;title␇a␛]52;c;aGk=␛\\b    | ab///
          ␛Ptmux;␛␛]2;t␇␛\\a␛_G␇x␛\\b   | ab///
          ␛ktitle␛\\a␇                  | a///
          """)
  void draws(String output, String expected) {
    write(output);
    assertThat(screen()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"f09f9a80,🚀", "c328,\uFFFD(", "ff80,\uFFFD\uFFFD", "e08080,\uFFFD", "eda080,\uFFFD"})
  void decodesUtf8AcrossWrites(String hex, String expected) {
    for (byte octet : HexFormat.of().parseHex(hex)) {
      emulator.write(new byte[] {octet}, 0, 1);
    }
    assertThat(lines()).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ↵ab␛[6n                  | ␛[2;3R
          ␛[2;3r␛[?6h␛[?6n         | ␛[?1;1R
          ␛[5n␛[c␛[>c              | ␛[0n␛[?1;2c␛[>0;0;0c
          ␛[18t                    | ␛[8;3;6t
          ␛[?1h␛[?1$p␛[?2026$p     | ␛[?1;1$y␛[?2026;0$y
          ␛]2;rm␇␛[21t␛]52;c;?␇    | ''
          """)
  void answersQueries(String output, String answer) {
    assertThat(write(output)).isEqualTo(answer);
  }

  @Test
  void aControlStringThatNeverEndsHidesOneMegabyte() {
    write("␛]" + "x".repeat(1 << 20) + "seen");
    assertThat(lines()).containsExactly("seen");
  }

  @Test
  void pipedTextStartsItsLinesAtTheLeftAndLeavesABegunSequenceAlone() {
    write("␛[3");
    writePiped("a␊b␛[6n␊");
    assertThat(write("1mc")).isEmpty();
    assertThat(screen()).isEqualTo("a/b/␛[31mc␛[0m/");
  }

  @Test
  void resettingUndoesWhatAProgramLeftBehind() {
    write("a␛[?1049;1;1000;2004h␛[?25;7l␛[31m␛(0␛[2;3r␛]open");
    emulator.resetModes();
    write("bcdefq");
    assertThat(screen()).isEqualTo("abcdef/q//");
    assertThat(emulator.image().showsCursor()).isTrue();
    assertThat(emulator.takesMouse()).isFalse();
    assertThat(shown(emulator.encodeKey("\033[A")) + shown(emulator.encodePaste("p")))
        .isEqualTo("␛[Ap");
  }

  @Test
  void keepsTenThousandLinesUnderTheirNumbersWithTheirStyles() {
    for (int i = 0; i < 30_000; i++) {
      write("␛[31m" + i + "␛[m wraps↵");
    }
    Transcript transcript = emulator.transcript();
    assertThat(transcript.first()).isEqualTo(19_999);
    assertThat(transcript.line(19_998).text()).isEmpty();
    for (long i = transcript.first(); i < 30_000; i++) {
      assertThat(transcript.line(i).styled()).isEqualTo(Line.of("" + i, Style.ERROR).add(" wraps"));
    }
  }

  @Test
  void breaksEndlessLinesAndKeepsAMillionCharacters() {
    write("x".repeat(5_000_000));
    assertThat(String.join("", lines())).hasSizeBetween(1_000_000, 1_100_000).doesNotContain(" ");
  }

  @Test
  void clearingTheScreenKeepsItsLinesUntilTheScrollbackIsErased() {
    write("1↵2↵3↵4␛[H␛[2Jnew");
    assertThat(lines()).containsExactly("1", "2", "3", "4", "new");
    emulator.resize(6, 9);
    assertThat(screen()).startsWith("new//");
    write("␛[3J");
    assertThat(lines()).containsExactly("new");
  }

  @Test
  void theAlternateScreenAddsNothingToTheScrollback() {
    write("a␛[?1049h␍1↵2↵3↵4");
    assertThat(lines()).containsExactly("a", "2", "3", "4");
    write("␛[?1049l");
    assertThat(lines()).containsExactly("a");
  }

  @Test
  void resizingRewrapsAndLosesNothing() {
    write("one↵␛[32m日本語です␛[m↵> ");
    String before = screen();
    emulator.resize(3, 2);
    assertThat(screen()).isEqualTo("␛[32mす␛[0m/>/");
    emulator.resize(12, 4);
    assertThat(screen()).isEqualTo("one/␛[32m日本語です␛[0m/>//");
    emulator.resize(6, 3);
    assertThat(screen()).isEqualTo(before);
    write("x");
    assertThat(lines()).containsExactly("one", "日本語です", "> x");
  }

  @ParameterizedTest
  @CsvSource({"2", "3", "4", "6", "7"})
  void aLineGoesOnWhereItStoodBeforeAResize(int columns) {
    write("abcdef");
    emulator.resize(columns, 2);
    write("gh");
    assertThat(lines()).containsExactly("abcdefgh");
  }

  @Test
  void theMainScreenIsRewrappedBehindTheAlternateOne() {
    write("abcdefgh␛[?1049h␛[H日本語");
    emulator.resize(3, 3);
    assertThat(screen()).isEqualTo("日///");
    write("␛[?1049li");
    assertThat(screen()).isEqualTo("abc/def/ghi/");
  }

  @Test
  void movesThroughTheRowsOfWrappedLines() {
    write("a↵" + "b".repeat(15) + "↵c↵");
    Transcript transcript = emulator.transcript();
    assertThat(transcript.screenTop()).isEqualTo(new Transcript.Position(1, 2));
    assertThat(transcript.move(transcript.screenTop(), -2))
        .isEqualTo(new Transcript.Position(1, 0));
    assertThat(transcript.move(transcript.screenTop(), -9))
        .isEqualTo(new Transcript.Position(0, 0));
    assertThat(transcript.move(transcript.screenTop(), 1)).isEqualTo(new Transcript.Position(2, 0));
  }

  @Test
  void translatesOnlyPlainCursorKeysAndBracketsPastesOnRequest() {
    write("␛[?1;2004h");
    assertThat(List.of("␛[A", "␛[H", "␛[1;5A", "␛[Z", "␛"))
        .map(key -> shown(emulator.encodeKey(real(key))))
        .containsExactly("␛OA", "␛OH", "␛[1;5A", "␛[Z", "␛");
    assertThat(shown(emulator.encodePaste("p"))).isEqualTo("␛[200~p␛[201~");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ␛[?1006h       | ''
          ␛[?9h          | ␛[M !%
          ␛[?1000h       | ␛[M !%␛[M#!%
          ␛[?1000;1006h  | ␛[<0;1;5M␛[<0;1;5m
          ␛[?1002;1006h  | ␛[<0;1;5M␛[<32;1;5M␛[<0;1;5m
          """)
  void reportsTheMouseAsAsked(String modes, String expected) {
    write(modes);
    StringBuilder sent = new StringBuilder();
    for (String report : List.of("␛[<0;1;5M", "␛[<32;1;5M", "␛[<0;1;5m")) {
      sent.append(shown(emulator.encodeMouse(MouseReport.parse(real(report)).orElseThrow())));
    }
    assertThat(sent).hasToString(expected);
  }
}
