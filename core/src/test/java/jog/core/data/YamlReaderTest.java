package jog.core.data;

import static jog.core.testing.Refusals.detailOf;
import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.stream.Stream;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class YamlReaderTest {

  private static final Path FILE = Path.of("jog.yml");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          §§                                      | null
          [no, 1.10, null, '', !!str 1]           | ["no","1.10","null","","1"]
          b:⏎a: {c: [d]}                          | {"b":null,"a":{"c":["d"]}}
          ---⏎---⏎a⏎---                           | "a"
          [&x [a], *x]                            | [["a"],["a"]]
          {a: own, <<: {a: merged, b: merged}}    | {"a":"own","b":"merged"}
          {<<: [{a: first}, {a: second, b: c}]}   | {"a":"first","b":"c"}
          """)
  void readsValuesAsTheyAreWritten(String yaml, String json) {
    assertThat(JsonWriter.compact(parse(yaml))).isEqualTo(json);
  }

  @Test
  void recordsWhereKeysAndValuesAre() {
    assertThat(parse("a:⏎  b: c").get("a").fields())
        .containsExactly(
            new Node.Field(
                "b",
                new Node.Scalar("c", true, new Location(FILE, 2, 6)),
                new Location(FILE, 2, 3)));
  }

  @Test
  void aRepeatedKeyIsADuplicateButOverridingAMergedOneIsNot() {
    Node.Mapping mapping = (Node.Mapping) parse("<<: {a: 0}⏎a: 1⏎a: 2");
    assertThat(mapping.text("a")).isEqualTo("2");
    assertThat(mapping.duplicates()).map(field -> field.location().line()).containsExactly(3);
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments("a:⏎\tb: c", 2, 1, new DataProblem.TabIndentation()),
        arguments("a: echo b: c", 1, 10, new DataProblem.UnquotedColon()),
        arguments("a⏎  b: c", 2, 4, new DataProblem.MisplacedKey()),
        arguments("a⏎  b:", 2, 4, new DataProblem.MisplacedKey()),
        arguments("a: [\"b\" ? c]", 1, 9, new DataProblem.UnquotedQuestionMark()),
        arguments("a: {{b}} c", 1, 4, new DataProblem.UnquotedBrace()),
        arguments("a: {{b} c", 1, 4, new DataProblem.UnquotedBrace()),
        arguments("a: {{@b}}", 1, 6, new DataProblem.UnquotedPlaceholder()),
        arguments("- {{b}}`c`", 1, 8, new DataProblem.UnquotedPlaceholder()),
        arguments("a: ! grep b", 1, 4, new DataProblem.UnquotedExclamationMark()),
        arguments("a: \"\\d\"", 1, 6, new DataProblem.UnknownEscape()),
        arguments("a: \"b⏎c: d⏎", 1, 4, new DataProblem.UnclosedQuoteOrBracket()),
        arguments("a: [b⏎⏎", 1, 4, new DataProblem.UnclosedQuoteOrBracket()),
        arguments(
            "a:⏎    b: c⏎  d: e",
            3,
            3,
            new DataProblem.WrongIndentation(
                "expected <block end>, but found '<block mapping start>'")),
        arguments(
            "a:⏎    - b⏎  - c",
            3,
            3,
            new DataProblem.WrongIndentation(
                "expected <block end>, but found '<block sequence start>'")),
        arguments("a: b⏎c⏎d: e", 2, 1, new DataProblem.InvalidYaml("could not find expected ':'")),
        arguments(
            "a: \"b\" c",
            1,
            8,
            new DataProblem.InvalidYaml("expected <block end>, but found '<scalar>'")),
        arguments("```yaml⏎a: b", 1, 1, new DataProblem.MarkdownFence()),
        arguments("a: “b: c”", 1, 4, new DataProblem.CurlyQuote()),
        arguments("a: b⏎c: \007", 2, 4, new DataProblem.ForbiddenCharacter(7)),
        arguments("a: b⏎---⏎c: d", 3, 1, new DataProblem.SecondDocument()),
        arguments("a: &x [*x]", 1, 8, new DataProblem.UnknownAnchor("x")),
        arguments("<<: text", 1, 1, new DataProblem.InvalidMerge()));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void explainsAMistake(String yaml, int line, int column, DataProblem expected) {
    assertThat(problemOf(() -> parse(yaml)))
        .isEqualTo(Problem.error(new Location(FILE, line, column), expected));
  }

  @Test
  void refusesAFilePastALimit() {
    assertThat(parse("[".repeat(101) + "]".repeat(101))).isInstanceOf(Node.Sequence.class);
    assertThat(detailOf(() -> parse("[".repeat(102) + "]".repeat(102))))
        .isEqualTo(new DataProblem.NestedTooDeeply());
    assertThat(detailOf(() -> parse("\n".repeat(500_001))))
        .isEqualTo(new DataProblem.TooManyYamlLines());
    assertThat(problemOf(() -> parse("⏎" + "a".repeat((256 << 10) + 1))))
        .isEqualTo(Problem.error(new Location(FILE, 2, 1), new DataProblem.YamlLineTooLong()));
  }

  @Test
  void countsAnAliasAsAllThatItExpandsTo() {
    StringBuilder yaml = new StringBuilder("- &a0 x\n");
    for (int level = 1; level <= 6; level++) {
      yaml.append("- &a" + level + " [" + ("*a" + (level - 1) + ", ").repeat(10) + "]\n");
    }
    assertThat(detailOf(() -> parse(yaml.toString())))
        .isEqualTo(new DataProblem.TooManyYamlValues());
  }

  private static Node parse(String yaml) {
    return YamlReader.parse(yaml.replace('⏎', '\n'), FILE);
  }
}
