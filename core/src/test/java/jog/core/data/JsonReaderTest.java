package jog.core.data;

import static jog.core.testing.Refusals.detailOf;
import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JsonReaderTest {

  private static final Path FILE = Path.of("package.json");

  @Test
  void keepsScalarsAsTextWithTheirLocations() {
    assertThat(parse("[1.10,\n\"a\",null]"))
        .isEqualTo(
            new Node.Sequence(
                List.of(
                    new Node.Scalar("1.10", false, new Location(FILE, 1, 2)),
                    new Node.Scalar("a", true, new Location(FILE, 2, 1)),
                    new Node.Empty(new Location(FILE, 2, 5))),
                new Location(FILE, 1, 1)));
  }

  @Test
  void blankTextIsEmpty() {
    assertThat(parse(" \n")).isEqualTo(new Node.Empty(new Location(FILE, 1, 1)));
  }

  @Test
  void theLastOfTwoEqualKeysTakesPrecedence() {
    Node.Mapping mapping = (Node.Mapping) parse("{\"a\":1,\n\"a\":2}");
    assertThat(mapping.text("a")).isEqualTo("2");
    assertThat(mapping.duplicates())
        .map(Node.Field::location)
        .containsExactly(new Location(FILE, 2, 1));
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments("{}\n{}", 2, new DataProblem.TextAfterJson()),
        arguments("{\n// note\n}", 2, new DataProblem.CommentInJson()),
        arguments("{\"a\": 1\n\"b\": 2}", 2, new DataProblem.MissingComma()),
        arguments("{\"a\": 1,\n}", 2, new DataProblem.UnexpectedBracket()),
        arguments("[1,]", 1, new DataProblem.UnexpectedBracket()),
        arguments("```json\n{}", 1, new DataProblem.MarkdownFence()),
        arguments("{“a”: 1}", 1, new DataProblem.CurlyQuote()),
        arguments("{\n\u00A0\"a\": 1}", 2, new DataProblem.NoBreakSpace()),
        arguments(
            "{a: 1}",
            1,
            new DataProblem.InvalidJson(
                "Unexpected character ('a': was expecting double-quote to start field name")),
        arguments("[".repeat(102), 1, new DataProblem.NestedTooDeeply()));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void explainsAMistake(String json, int line, DataProblem expected) {
    Problem problem = problemOf(() -> parse(json));
    assertThat(problem.detail()).isEqualTo(expected);
    assertThat(problem.location().line()).isEqualTo(line);
  }

  @Test
  void refusesMoreThanAMillionValues() {
    assertThat(detailOf(() -> parse("[" + "null,".repeat(999_999) + "null]")))
        .isEqualTo(new DataProblem.TooManyJsonValues());
  }

  private static Node parse(String json) {
    return JsonReader.parse(json, FILE, /* lenient= */ false);
  }
}
