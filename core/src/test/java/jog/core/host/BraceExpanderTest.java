package jog.core.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BraceExpanderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {a/b,c}/{d,e} ; a/b/d a/b/e c/d c/e
          a{,{b,c}}     ; a ab ac
          {09..11}      ; 09 10 11
          {c..a}        ; a b c
          \\{a,b}       ; \\{a,b}
          {a\\,b,c}     ; a\\,b c
          {[,}],b}      ; [,}] b
          {a{b,c}       ; {ab {ac
          """)
  void expandsListsAndRanges(String glob, String expected) {
    assertThat(BraceExpander.NODE.expand(glob)).hasValue(List.of(expected.split(" ")));
    assertThat(BraceExpander.JOG.expand(glob)).hasValue(List.of(expected.split(" ")));
  }

  @Test
  void bracesAroundOneChoiceAreTextOnlyForNode() {
    assertThat(BraceExpander.NODE.expand("{a/b}{c,d}")).hasValue(List.of("{a/b}c", "{a/b}d"));
    assertThat(BraceExpander.JOG.expand("{a/b}{c,d}")).hasValue(List.of("a/bc", "a/bd"));
  }
}
