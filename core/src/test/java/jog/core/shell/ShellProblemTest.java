package jog.core.shell;

import static org.assertj.core.api.Assertions.assertThat;

import jog.core.shell.PlaceholderContext.UnsafeSyntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellProblemTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          ARITHMETIC→ in arithmetic
          CONDITIONAL_EXPRESSION→ inside [[ … ]]
          HERE_DOCUMENT→ in or after a here-document
          BACKTICKS→ inside backticks
          ANSI_C_QUOTES→ inside $'…'
          BRACED_PARAMETER→ inside ${…}
          AFTER_DOLLAR_OR_BACKSLASH→ right after a `$` or a backslash
          AMBIGUOUS→ in shell syntax that jog cannot follow
          CMD_QUOTES_OR_OPERATOR→ inside quotes or after an operator of cmd
          """)
  void saysWhereAValueCannotBeQuoted(UnsafeSyntax syntax, String place) {
    assertWording(
        new ShellProblem.UnquotableValue("v", syntax),
        "`v` stands " + place + ", where jog cannot keep it from being read as code",
        "Only letters, digits and ._-/:@+ are taken there.");
  }

  @Test
  void wordsTheOtherProblems() {
    assertWording(
        new ShellProblem.UnquotableSecret("key", new PlaceholderContext.UnknownShell("fish")),
        "the secret `key` stands in a command for fish, where jog cannot keep it from being read as code",
        "Pass it through the environment, as in `env: {TOKEN: \"{{key}}\"}`.");
    assertWording(new ShellProblem.UnclosedQuote(), "a quote is never closed", "");
    assertWording(new ShellProblem.NulInCommand(), "a command cannot hold a NUL character", "");
    assertWording(
        new ShellProblem.LineBreakInCmdArgument(),
        "cmd cannot pass on a line break",
        "Give the text in a file.");
  }

  private static void assertWording(ShellProblem problem, String cause, String fix) {
    assertThat(problem.cause()).isEqualTo(cause);
    assertThat(problem.fix()).isEqualTo(fix);
  }
}
