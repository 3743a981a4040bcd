package jog.tui.widget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.text.Line;
import jog.core.text.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FuzzyFilterTest {
  /** An item is its fields, separated by slashes. */
  private static List<String> rank(String query, String... items) {
    List<List<String>> fields =
        Stream.of(items).map(item -> List.of(FuzzyFilter.foldCase(item).split("/"))).toList();
    return new FuzzyFilter(query).apply(List.of(items), fields);
  }

  private static String withMatchesInBrackets(Line line) {
    return line.spans().stream()
        .map(span -> span.style().equals(Style.MATCH) ? "[" + span.text() + "]" : span.text())
        .collect(Collectors.joining());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      the whole name before a prefix        | test | test         | tests
      a prefix before a later word          | test | tests        | unit:test
      a word's start before its middle      | test | contest:test | contest
      a substring before a fuzzy match      | dm   | admin        | db:migrate
      initials before other letters         | dm   | db:migrate   | dump
      a first letter at a word's start      | dp   | dump         | adump
      adjacent letters before separate ones | bld  | blend        | billed
      a short gap before a long one         | bd   | bad          | build
      a fuzzy name before a description     | bld  | build        | x/bld
      a description before a command        | jest | x/ajest/x    | x/x/jest
      the sum of all words                  | a b  | a:b          | a:xb
      """)
  void ranks(String rule, String query, String better, String worse) {
    assertThat(rank(query, worse, better)).as(rule).containsExactly(better, worse);
  }

  @Test
  void equalMatchesKeepTheirOrder() {
    assertThat(rank("t", "tc", "ta", "tb")).containsExactly("tc", "ta", "tb");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      LINT      | lint Lint:fix eslint list:net
      'lint     | lint Lint:fix eslint
      ^lint     | lint Lint:fix
      lint$     | lint eslint
      ^lint$    | lint
      !lint     | list:net pay$
      !^lint    | eslint list:net pay$
      lint !fix | lint eslint list:net
      fix lint  | Lint:fix
      $         | pay$
      tl        | ""
      """)
  void operatorsNarrowTheMatches(String query, String expected) {
    assertThat(String.join(" ", rank(query, "lint", "Lint:fix", "eslint", "list:net", "pay$")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "  ", "!", "^", "'", "!^ '"})
  void operatorsAloneFilterNothing(String query) {
    assertThat(new FuzzyFilter(query).isEmpty()).isTrue();
    assertThat(rank(query, "b", "a")).containsExactly("b", "a");
  }

  @Test
  void lettersFarApartMatchOnlyInAName() {
    FuzzyFilter filter = new FuzzyFilter("bld");
    assertThat(filter.matches("bring all data", "")).isTrue();
    assertThat(filter.matches("x", "bring all data")).isFalse();
    assertThat(filter.matches("x", "bring a BUILD")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "bld,Build,[B]ui[ld]",
    "test,contest:test,contest:[test]",
    "a c !b,abc,[a]b[c]",
    "z,abc,abc",
    "x,İx,İ[x]"
  })
  void highlightsTheMatchingCharacters(String query, String name, String expected) {
    assertThat(withMatchesInBrackets(new FuzzyFilter(query).highlightName(Line.of(name))))
        .isEqualTo(expected);
  }

  @Test
  void highlightsOnlyACloseMatchInADescription() {
    Line highlighted = new FuzzyFilter("bld").highlightDetail(Line.of("bring a build"));
    assertThat(withMatchesInBrackets(highlighted)).isEqualTo("bring a [b]ui[ld]");
  }
}
