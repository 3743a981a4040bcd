package jog.core.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          tset        | lint test                | test
          BUI         | Build guide              | Build
          migrate     | db:migrate remigrated    | db:migrate
          test        | best test:unit           | test:unit best
          deploy      | dploi deplo              | deplo
          deploy      | dploi dplyi              | dploi
          typechecker | tipechekr tipechkr       | tipechekr
          lint        | long                     | §§
          a           | a1 a1 a2 a3 a4 a5        | a1 a2 a3 a4
          """)
  void offersTheClosestNames(String typed, String known, String expected) {
    assertThat(String.join(" ", Suggestions.closest(typed, List.of(known.split(" ")))))
        .isEqualTo(expected);
  }

  @Test
  void doesNotCompareTheSpellingOfVeryLongNames() {
    assertThat(Suggestions.closest("a".repeat(201), List.of("b" + "a".repeat(200)))).isEmpty();
  }

  @Test
  void asksAQuestionOrFallsBack() {
    assertThat(Suggestions.hint("te", List.of("test", "tee"), "No."))
        .isEqualTo("Did you mean `test` or `tee`?");
    assertThat(Suggestions.hint("xyz", List.of("test"), "No.")).isEqualTo("No.");
  }
}
