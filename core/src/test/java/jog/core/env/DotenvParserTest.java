package jog.core.env;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DotenvParserTest {

  private static final Path FILE = Path.of(".env");

  private final List<Problem> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          A=1⏎⏎  # note⏎b.c-d_2 = two words  | A=1, b.c-d_2=two words
          A=⏎B=                              | A=, B=
          A=1#note                           | A=1
          A==b=                              | A==b=
          export A=1                         | A=1
          export = 1⏎exported=2              | export=1, exported=2
          A: 1                               | A=1
          A=" #1 " # note                    | §A= #1 §
          A=`it's "x"`                       | A=it's "x"
          A="1⏎2"⏎B='3\\n4'⏎C="5\\n6"        | A=1⏎2, B=3\\n4, C=5⏎6
          A="a\\"b"                          | A=a\\"b
          A="a\\"⏎B=1                        | A=a\\, B=1
          A="a" b                            | A="a" b
          """)
  void readsAsDotenvDoes(String text, String expected) {
    assertThat(describe(parse(text))).isEqualTo(expected);
    assertThat(warnings).isEmpty();
  }

  @Test
  void skipsUnicodeSpace() {
    assertThat(describe(parse("\uFEFF\tA\u00A0=\u20031\f"))).isEqualTo("A=1");
  }

  @Test
  void onlySingleQuotesAreLiteralAndLinesAreCounted() {
    assertThat(parse("A='$x⏎'⏎⏎B=\"$x\""))
        .containsExactly(
            new Assignment("A", "$x\n", true, new Location(FILE, 1, 0)),
            new Assignment("B", "$x", false, new Location(FILE, 4, 0)));
  }

  static Stream<Arguments> suspiciousLines() {
    return Stream.of(
        arguments("words", "", new EnvFileProblem.LineSetsNothing()),
        arguments("=1", "", new EnvFileProblem.LineSetsNothing()),
        arguments("A:1", "", new EnvFileProblem.LineSetsNothing()),
        arguments("É=1", "", new EnvFileProblem.LineSetsNothing()),
        arguments("A:⏎B=1", "A=B=1", new EnvFileProblem.ValueFromLaterLine("A")),
        arguments("A=⏎'b'", "A=b", new EnvFileProblem.ValueFromLaterLine("A")),
        arguments("A=\"b", "A=\"b", new EnvFileProblem.UnclosedValueQuote("A")),
        arguments("A='", "A='", new EnvFileProblem.UnclosedValueQuote("A")),
        arguments("A=“b”", "A=“b”", new EnvFileProblem.CurlyQuotesInValue("A")),
        arguments("A=‘b’", "A=‘b’", new EnvFileProblem.CurlyQuotesInValue("A")),
        arguments("A=b\0", "", new EnvFileProblem.NulInValue("A")));
  }

  @ParameterizedTest
  @MethodSource("suspiciousLines")
  void warnsOfALikelyMistake(String text, String expected, EnvFileProblem warning) {
    assertThat(describe(parse("# first⏎" + text))).isEqualTo(expected);
    assertThat(warnings).containsExactly(Problem.warning(new Location(FILE, 2, 0), warning));
  }

  private List<Assignment> parse(String text) {
    return DotenvParser.parse(text.replace('⏎', '\n'), FILE, warnings::add);
  }

  private static String describe(List<Assignment> assignments) {
    return assignments.stream()
        .map(assignment -> assignment.name() + "=" + assignment.text().replace('\n', '⏎'))
        .collect(Collectors.joining(", "));
  }
}
