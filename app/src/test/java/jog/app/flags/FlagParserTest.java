package jog.app.flags;

import static jog.app.testing.TestApp.split;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.problem.ProblemDetail;
import jog.core.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlagParserTest {
  private static final List<String> USAGES =
      List.of("-q --quiet", "-n, -R, --dry-run", "-f --file FILE", "-repl");
  private static final FlagParser PARSER = new FlagParser("tool", USAGES.toArray(String[]::new));

  private static String describe(ParsedFlags flags) {
    return Stream.of("--quiet", "--dry-run", "--file", "-repl", FlagParser.PROJECT)
            .filter(flags::has)
            .map(name -> name + flags.values(name) + " ")
            .collect(Collectors.joining())
        + flags.positionals();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                  | []
      -q --dry-run        | --quiet[] --dry-run[] []
      -R                  | --dry-run[] []
      -repl               | -repl[] []
      -f a --file b       | --file[a, b] []
      --file=a=b -f=c     | --file[a=b, c] []
      --file= x           | --file[] [x]
      -f -q               | --file[-q] []
      -qn                 | --quiet[] --dry-run[] []
      -qfa.yml            | --quiet[] --file[a.yml] []
      -qf a.yml x         | --quiet[] --file[a.yml] [x]
      -q build -n -- --no | --quiet[] [build, -n, --, --no]
      -- -q -- a          | [-q, --, a]
      - -q                | [-, -q]
      @shop -q            | [@shop, -q]
      """)
  void readsFlagsUpToTheFirstPositionalArgument(String line, String expected) {
    assertThat(describe(PARSER.parse(split(line)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a -q b -f c | --quiet[] --file[c] [a, b]
      a -- -q     | [a, --, -q]
      -- a -q     | [a, -q]
      """)
  void readsInterspersedFlagsUpToTheSeparator(String line, String expected) {
    assertThat(describe(PARSER.parseInterspersed(split(line)))).isEqualTo(expected);
  }

  @Test
  void earlierFlagsCanAllowLaterOnes() {
    Predicate<ParsedFlags> ifQuiet = soFar -> soFar.has("--quiet");
    assertThat(describe(PARSER.parse(split("-q a -n"), ifQuiet)))
        .isEqualTo("--quiet[] --dry-run[] [a]");
    assertThat(describe(PARSER.parse(split("a -q -n"), ifQuiet))).isEqualTo("[a, -q, -n]");
  }

  @Test
  void aProjectIsAcceptedOnlyBeforePositionalArguments() {
    FlagParser parser = FlagParser.acceptingProject("tool", USAGES);
    assertThat(describe(parser.parseInterspersed(split("@shop -q a @b"))))
        .isEqualTo("--quiet[] @[shop] [a, @b]");
  }

  @Test
  void theLastValueCounts() {
    assertThat(PARSER.parse(split("-f a -f b")).value("--file")).contains("b");
    assertThat(PARSER.parse(List.of()).value("--file")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      --file     | `--file` needs a value     | ""
      -qf        | `-f` needs a value         | ""
      --quiet=1  | `--quiet` takes no value   | ""
      --quite=1  | there is no flag `--quite` | Did you mean `--quiet`?
      --dry      | there is no flag `--dry`   | Did you mean `--dry-run`?
      -quiet     | there is no flag `-quiet`  | Did you mean `--quiet`?
      -z         | there is no flag `-z`      | `tool --help` shows the flags. A task's own go after its name.
      --qn       | there is no flag `--qn`    | `tool --help` shows the flags. A task's own go after its name.
      """)
  void refusesAnInvalidFlag(String line, String cause, String fix) {
    ProblemDetail detail = Refusals.detailOf(() -> PARSER.parse(split(line)));
    assertThat(detail).isInstanceOf(FlagProblem.class);
    assertThat(List.of(detail.cause(), detail.fix())).containsExactly(cause, fix);
  }
}
