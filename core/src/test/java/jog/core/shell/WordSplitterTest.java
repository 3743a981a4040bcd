package jog.core.shell;

import static jog.core.testing.Refusals.detailOf;
import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordSplitterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          a⇥b␍⏎c→ [a][b][c]
          a 'b c'"d e" '' f\\ g→ [a][b cd e][][f g]
          "\\"\\\\\\$\\a" '\\'→ ["\\$\\a][\\]
          a;b && $(c d) `e f` <g→ [a;b][&&][$(c][d)][`e][f`][<g]
          $'a' "$(" b[ c]=d→ [$a][$(][b[][c]=d]
          a#b # it's⏎c→ [a#b][c]
          a \\⏎ b→ [a][b]
          a\\→ [a\\]
          """)
  void splitsWithQuotesButNoShellSyntax(String text, String expected) {
    assertThat(TableText.bracket(WordSplitter.split(TableText.decode(text), null)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a 'b", "a \"b\\\"", "\"a\\"})
  void refusesAnUnclosedQuote(String text) {
    Location location = Location.of(Path.of("xfile"));
    assertThat(problemOf(() -> WordSplitter.split(text, location)))
        .isEqualTo(Problem.error(location, new ShellProblem.UnclosedQuote()));
  }

  @Test
  void refusesNul() {
    assertThat(detailOf(() -> WordSplitter.split("a\0", null)))
        .isEqualTo(new ShellProblem.NulInCommand());
  }
}
