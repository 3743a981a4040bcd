package jog.core.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimpleCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          tsc⇥-p  a,b --c=é→ [tsc][-p][a,b][--c=é]
          a '$b *'"c;d" \\* ''→ [a][$b *c;d][*][]
          """)
  void findsAProgramAndItsArguments(String command, String expected) {
    assertThat(SimpleCommand.programWords(TableText.decode(command)).map(TableText::bracket))
        .contains(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a $b",
        "a \"$b\"",
        "a \"`b`\"",
        "a \"\\b\"",
        "a *",
        "a ~",
        "a {b,c}",
        "a; b",
        "a\nb",
        "a >b",
        "a #b",
        "a 'b",
        "a \\",
        "a\\\nb",
        "a \\\n b",
        "(a)"
      })
  void findsNoLiteralWordsWhereAShellIsNeeded(String command) {
    assertThat(SimpleCommand.literalWords(command)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "'' a", "-a", "A=1 b", "time a", "echo a"})
  void findsNoProgramWhereTheFirstWordIsNotOne(String command) {
    assertThat(SimpleCommand.literalWords(command)).isPresent();
    assertThat(SimpleCommand.programWords(command)).isEmpty();
  }
}
