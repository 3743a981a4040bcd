package jog.core.env;

import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariableExpanderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      A=$B ${B}x           | 1 1x
      A='$B'               | $B
      A="\\$B $(cmd) 5$"   | $B $(cmd) 5$
      A=pa$1x$U${U}        | pa$1x$U
      A=${U:-${B}}${B:-d}  | 11
      A=${E:-d}.${E-d}.${U-d} | d..d
      A=${B:+y}${U:+n}${E:+n} | y
      A=${B ${U:?m}        | ${B ${U:?m}
      A=$L;L=late          | late
      A=$C;C=\\$B          | $B
      A=$INHERITED;INHERITED=file | p$B
      A=a;A=$A:b;A=$A:c    | a:b:c
      A=${A:-d}            | d
      A=${E+y}${U+n}${}$Bé | y${}1é
      A=x${C};C=y${A}      | xy
      """)
  void expandsOnce(String lines, String value) {
    List<Assignment> assignments =
        DotenvParser.parse("B=1\nE=\n" + lines.replace(';', '\n'), Path.of(".env"), warning -> {});
    int last = assignments.stream().map(Assignment::name).toList().lastIndexOf("A");
    assertThat(
            new VariableExpander(assignments, Map.of("INHERITED", "p$B")::get, name -> null)
                .value(last))
        .isEqualTo(value);
  }

  @Test
  void usesTheFallbackOnlyForANameThatNoFileDefines() {
    assertThat(expander("A=$B $C\nB=file").value(0)).isEqualTo("file fallback");
  }

  @Test
  void followsAHundredReferencesButNoMore() {
    StringBuilder text = new StringBuilder("V0=x\n");
    for (int i = 1; i <= 101; i++) {
      text.append("V" + i + "=$V" + (i - 1) + "\n");
    }
    assertThat(expander(text.toString()).value(100)).isEqualTo("x");
    assertThat(detailOf(() -> expander(text.toString()).value(101)))
        .isEqualTo(new EnvFileProblem.ExpansionTooDeep());
  }

  @Test
  void refusesExponentialGrowth() {
    assertThat(detailOf(() -> expander("A=x\n" + "A=$A$A\n".repeat(25)).value(25)))
        .isEqualTo(new EnvFileProblem.ExpansionTooLarge());
  }

  private static VariableExpander expander(String text) {
    return new VariableExpander(
        DotenvParser.parse(text, Path.of(".env"), warning -> {}), name -> null, name -> "fallback");
  }
}
