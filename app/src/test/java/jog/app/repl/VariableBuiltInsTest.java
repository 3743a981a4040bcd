package jog.app.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.app.repl.TestRepl.Result;
import jog.core.task.EnvVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariableBuiltInsTest {
  private final TestRepl repl;

  VariableBuiltInsTest(@TempDir Path temporary) {
    repl = new TestRepl(temporary);
    repl.project.tasks(
        """
        dev: {variables: {port: Which}, command: 'echo {{port}}'}
        login: {variables: {token: {secret: true}}, command: 'echo {{token}}'}
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          set a 1                             => a=1    => ''
          set a=b=c                           => a=b=c  => ''
          set a one two                       => a=one two => ''
          set var 1                           => var=1  => ''
          set var a 1                         => a=1    => ''
          set --project a 1                   => a=1    => ''
          set --global a 1                    => a=1    => a=1
          set --global a=1                    => a=1    => a=1
          set config a 1                      => a=1    => a=1
          set --global a 1; set a 2           => a=2    => a=1
          set a 2; set --global a 1           => a=1    => a=1
          set --global a 1; unset a           => ''     => a=1
          set --global a 1; unset config a    => ''     => ''
          write a 1; set a 2                  => a=2    => ''
          set a 2; write a 1                  => a=1    => ''
          write --global a 1; unset a         => ''     => a=1
          write a 1; write a                  => ''     => ''
          write a 1; write --global a         => a=1    => ''
          set config a 2; write config a 1    => a=1    => a=1
          """)
  void variablesApplyInTheirScope(String line, String here, String inOtherProject) {
    repl.project.write("../api/jog.yml", "options: {}");
    assertThat(repl.out(line + "; get").strip()).isEqualTo(here);
    assertThat(repl.out("use ../api; get").strip()).isEqualTo(inOtherProject);
  }

  @Test
  void onlyWrittenVariablesOutliveTheSession() {
    repl.out("write a 1; write b 2; set a 3; unset b; set c 4");
    repl.restart();
    assertThat(repl.out("get")).isEqualTo("a=1\nb=2\n");
  }

  @Test
  void aVariableAnswersATasksQuestion() {
    assertThat(repl.dryRun("set port 80; dev")).containsExactly("echo 80");
  }

  @Test
  void anUnsetVariableLeavesTheEnvironmentAndIsNamedToANestedJog() {
    repl.project.env("gone", "inherited");
    repl.out("set a 1; unset gone");
    assertThat(repl.session().host().environment())
        .containsEntry("a", "1")
        .containsEntry("JOG_VARIABLES", "a,gone")
        .doesNotContainKey("gone");
  }

  @Test
  void aStoredVariableWithAnInvalidNameStaysOutOfTheEnvironment() {
    repl.project.write("~/.nrun.json", "{\"vars\": {\"a=b\": \"1\"}}");
    assertThat(repl.session().host().environment()).doesNotContainKeys("a=b", "JOG_VARIABLES");
  }

  @Test
  void getJoinsSeveralValuesAndFailsSilentlyOnAMissingOne() {
    assertThat(repl.out("set a 1; set b 2; get a b; get var b")).isEqualTo("1, 2\n2\n");
    assertThat(repl.run("get a missing")).isEqualTo(new Result(1, "", ""));
  }

  @Test
  void aSecretIsMaskedAndNeverStored() {
    assertThat(repl.out("set token abc; get token")).isEqualTo(EnvVar.MASK + "\n");
    assertThat(repl.refusal("write token abc"))
        .isEqualTo(
            """
            jog: error: `token` is a secret, and secrets are never kept
              `set` holds it for this session.
            """);
    repl.restart();
    assertThat(repl.out("write token; get")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"set 1a x", "write 1a x", "unset 1a"})
  void anInvalidNameIsRefused(String line) {
    assertThat(repl.refusal(line))
        .isEqualTo(
            """
            jog: error: `1a` cannot name a variable
              Use letters, digits and _.- as in `set port 8080`.
            """);
  }

  @Test
  void aValueWithANulIsRefused() {
    assertThat(repl.problemOf(BuiltIn.SET, "a", "x\0")).isInstanceOf(ReplProblem.class);
  }

  @ParameterizedTest
  @CsvSource({
    "SET, a",
    "SET, --global",
    "SET, --global a",
    "UNSET, a b",
    "UNSET, a=b",
    "WRITE, --global"
  })
  void wrongArgumentsShowTheUsage(BuiltIn builtIn, String arguments) {
    assertThat(repl.problemOf(builtIn, arguments.split(" ")))
        .isEqualTo(new ReplProblem.WrongUsage(builtIn));
  }
}
