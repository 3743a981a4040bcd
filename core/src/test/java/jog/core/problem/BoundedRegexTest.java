package jog.core.problem;

import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundedRegexTest {

  private static final Location LOCATION = new Location(Path.of("jog.yml"), 3, 1);

  @Test
  void matchesFindsAndReplaces() {
    BoundedRegex regex = new BoundedRegex("(b+)", null);
    assertThat(regex.matches("b".repeat(100_000))).isTrue();
    assertThat(regex.matches("abc")).isFalse();
    assertThat(regex.find("abc")).isTrue();
    String replaced = regex.apply("abbc", matcher -> matcher.replaceAll("<$1>"));
    assertThat(replaced).isEqualTo("a<bb>c");
  }

  @Test
  void refusesAnInvalidExpression() {
    assertThat(problemOf(() -> new BoundedRegex("(", LOCATION)))
        .isEqualTo(Problem.error(LOCATION, new CommonProblem.InvalidRegex("(", "Unclosed group")));
  }

  @ParameterizedTest
  @CsvSource({"(.*a){12}b,40", "(a|b)*c,1000000"})
  void refusesAMatchThatExhaustsTheTimeOrTheStack(String expression, int length) {
    BoundedRegex regex = new BoundedRegex(expression, LOCATION);
    assertThat(problemOf(() -> regex.matches("a".repeat(length))))
        .isEqualTo(Problem.error(LOCATION, new CommonProblem.RegexTooSlow(expression)));
  }
}
