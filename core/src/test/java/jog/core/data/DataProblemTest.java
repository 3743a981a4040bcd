package jog.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DataProblemTest {
  static Stream<Arguments> problems() {
    return Stream.of(
        arguments(
            new DataProblem.NestedTooDeeply(), "nested more than 100 levels deep", "Flatten it."),
        arguments(
            new DataProblem.MarkdownFence(),
            "this is a Markdown fence",
            "Remove the lines of backticks."),
        arguments(
            new DataProblem.NoBreakSpace(), "this is a no-break space", "Type a plain space."),
        arguments(new DataProblem.CurlyQuote(), "this is a curly quote", "Type a straight one."),
        arguments(
            new DataProblem.TooManyJsonValues(),
            "the file holds more than 1000000 values",
            "Split it."),
        arguments(
            new DataProblem.TextAfterJson(),
            "more text follows the end of the JSON",
            "Check the brackets above."),
        arguments(new DataProblem.CommentInJson(), "this file cannot have comments", "Remove it."),
        arguments(
            new DataProblem.MissingComma(),
            "a comma is missing before this",
            "Add it, or write a quote inside a string as \\\"."),
        arguments(
            new DataProblem.UnexpectedBracket(),
            "this bracket is not expected",
            "Remove the comma before it, if there is one."),
        arguments(new DataProblem.InvalidJson("why"), "this is not JSON: why", ""),
        arguments(
            new DataProblem.YamlLineTooLong(),
            "this line is longer than 256 KB",
            "Put its text in a file of its own."),
        arguments(
            new DataProblem.TooManyYamlLines(),
            "the file has more than 500000 lines",
            "Split the project."),
        arguments(
            new DataProblem.TooManyYamlValues(),
            "the file holds more than 1000000 values, with its aliases expanded",
            "Split it, or nest fewer aliases."),
        arguments(
            new DataProblem.ForbiddenCharacter(7),
            "YAML cannot hold the character \007",
            "Remove it, or write it as an escape in double quotes."),
        arguments(
            new DataProblem.SecondDocument(),
            "a second YAML document starts here",
            "Remove the `---` above it."),
        arguments(
            new DataProblem.UnknownAnchor("a"),
            "`*a` names no anchor that ends above it",
            "If it is text, put it in quotes."),
        arguments(
            new DataProblem.InvalidMerge(),
            "`<<` takes a map or a list of maps",
            "Write `<<: *anchor`."),
        arguments(
            new DataProblem.TabIndentation(),
            "a tab is used as indentation",
            "YAML allows only spaces there."),
        arguments(
            new DataProblem.MisplacedKey(),
            "a key cannot stand here",
            "Check its indentation, and that the line above has its `:`."),
        arguments(
            new DataProblem.UnquotedExclamationMark(),
            "YAML reads a leading `!` as a tag",
            "Put the whole value in quotes."),
        arguments(
            new DataProblem.UnquotedBrace(),
            "YAML reads a value that starts with `{` as a map",
            "Put the whole value in quotes."),
        arguments(
            new DataProblem.UnquotedPlaceholder(),
            "YAML reads a value that starts with `{{` as a map",
            "Put the whole value in quotes, or write it as a `|` block."),
        arguments(
            new DataProblem.UnquotedColon(),
            "YAML reads the unquoted `: ` in this value as a key",
            "Put the whole value in quotes, or write it as a `|` block."),
        arguments(
            new DataProblem.UnquotedQuestionMark(),
            "a `?` inside `{…}` or `[…]` needs quotes",
            "Put the whole value in quotes, or write it as a `|` block."),
        arguments(
            new DataProblem.UnknownEscape(),
            "inside double quotes a backslash starts an escape",
            "Use single quotes, or double the backslash."),
        arguments(
            new DataProblem.UnclosedQuoteOrBracket(),
            "this quote or bracket is never closed",
            "Close it."),
        arguments(
            new DataProblem.WrongIndentation("why"),
            "this is not YAML: why",
            "Check the indentation."),
        arguments(
            new DataProblem.InvalidYaml("why"),
            "this is not YAML: why",
            "Put the whole value in quotes, or write it as a `|` block."),
        arguments(new DataProblem.YamlParserFailure("why"), "this is not YAML: why", ""));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void statesTheCauseAndTheFix(DataProblem problem, String cause, String fix) {
    assertThat(problem.cause()).isEqualTo(cause);
    assertThat(problem.fix()).isEqualTo(fix);
  }
}
