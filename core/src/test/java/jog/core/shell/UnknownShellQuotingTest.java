package jog.core.shell;

import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnknownShellQuotingTest {
  private static final PlaceholderContext.Unsafe FISH = new PlaceholderContext.UnknownShell("fish");

  private final Quoting quoting = Quoting.of(Shell.parse("/usr/bin/fish"));

  @Test
  void takesOnlyValuesThatNeedNoQuoting() {
    assertThat(TableText.fill(quoting, "a {{v}}", TableText.value("b"))).isEqualTo("a b");
    assertThat(detailOf(() -> TableText.fill(quoting, "a {{v}}", TableText.value("b", "c"))))
        .isEqualTo(new ShellProblem.UnquotableValue("v", FISH));
  }

  @Test
  void appendsSeveralSafeArguments() {
    assertThat(quoting.appendArguments("a", List.of())).isEqualTo("a");
    assertThat(quoting.appendArguments("a", List.of("b", "c"))).isEqualTo("a b c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "b c", "$b"})
  void refusesAnArgumentThatNeedsQuoting(String argument) {
    assertThat(detailOf(() -> quoting.appendArguments("a", List.of("safe", argument))))
        .isEqualTo(new ShellProblem.UnquotableValue("args", FISH));
  }

  @ParameterizedTest
  @CsvSource({"fish,-c", "python3,-c", "node,-e", "perl,-e", "ruby,-e"})
  void passesAScriptWithTheProgramsOwnFlag(String program, String flag) {
    Shell shell = Shell.parse(program);
    assertThat(Quoting.of(shell).invocation(shell, "a")).containsExactly(program, flag, "a");
  }
}
