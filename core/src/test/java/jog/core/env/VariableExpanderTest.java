package jog.core.env;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
      A=$HELD;HELD=file    | p$B
      A=a;A=$A:b;A=$A:c    | a:b:c
      A=${A:-d}            | d
      A=x${C};C=y${A}      | xy
      """)
  void expandsOnce(String lines, String value) {
    List<Assignment> assignments =
        DotenvParser.parse("B=1\nE=\n" + lines.replace(';', '\n'), Path.of(".env"), warning -> {});
    int last = assignments.stream().map(Assignment::name).toList().lastIndexOf("A");
    assertThat(
            new VariableExpander(assignments, Map.of("HELD", "p$B")::get, name -> null).value(last))
        .isEqualTo(value);
  }
}
