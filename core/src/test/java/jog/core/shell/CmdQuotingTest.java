package jog.core.shell;

import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.core.shell.PlaceholderContext.UnsafeSyntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CmdQuotingTest {
  private final Quoting quoting = Quoting.of(Shell.parse("cmd"), name -> name.endsWith(".cmd"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          tool→ a→ a
          tool→ ´´→ ""
          tool→ a&b→ a^&b
          tool→ %P%→ ^%P^%
          tool→ a b\\→ ^"a^ b\\\\^"
          tool→ a\\"b→ ^"a\\\\\\^"b^"
          tool.cmd x→ a&b→ a^^^&b
          "my tool.cmd" x→ a&b→ a^^^&b
          """)
  void escapesAnArgument(String command, String argument, String escaped) {
    assertThat(quoting.appendArguments(command, List.of(argument)))
        .isEqualTo(command + " " + escaped);
    assertThat(TableText.fill(quoting, command + " {{v}}", TableText.value(argument)))
        .isEqualTo(command + " " + escaped);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a \"{{v}}\"", "a | b {{v}}", "a %{{v}}%"})
  void takesOnlySafeTextInQuotesOrAfterAnOperator(String command) {
    assertThat(TableText.fill(quoting, command, TableText.value("x")))
        .isEqualTo(command.replace("{{v}}", "x"));
    assertThat(detailOf(() -> TableText.fill(quoting, command, TableText.value("x y"))))
        .isEqualTo(new ShellProblem.UnquotableValue("v", UnsafeSyntax.CMD_QUOTES_OR_OPERATOR));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\nb", "a\rb"})
  void refusesALineBreak(String argument) {
    assertThat(detailOf(() -> quoting.appendArguments("tool", List.of(argument))))
        .isEqualTo(new ShellProblem.LineBreakInCmdArgument());
  }

  @Test
  void buildsAScriptAndItsInvocation() {
    String script = quoting.joinLines(List.of("a", quoting.appendArguments("b", List.of())));
    assertThat(quoting.invocation(Shell.parse("cmd"), script))
        .containsExactly("cmd", "/d", "/s", "/c", "\"a && b\"");
  }
}
