package jog.app.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import jog.app.repl.TestRepl.Result;
import jog.core.plan.PlanOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpreterTest {
  private final TestRepl repl;

  InterpreterTest(@TempDir Path temporary) {
    repl = new TestRepl(temporary);
    repl.project.tasks(
        """
        build: echo built
        version: echo task
        db: {options: {up: echo up}}
        dev: {variables: {port: Which}, command: 'echo {{port}}'}
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          get a && get b               => 0 => AB
          get no && get b              => 1 => ''
          get no || get b              => 0 => B
          get a || get b               => 0 => A
          get no; get b                => 0 => B
          get no && get a || get b     => 0 => B
          get a; exit 3; get b         => 3 => A
          get a # ; get b              => 0 => A
          cd x y; get lastErrorCode    => 0 => 2
          """)
  void partsAreJoinedAsInAShell(String line, int status, String printed) {
    repl.out("set a A; set b B");
    Result result = repl.run(line);
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.out().replace("\n", "")).isEqualTo(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
          build                         => echo built
          'build' a                     => echo built a
          bui                           => bui
          run bui                       => echo built
          run version                   => echo task
          run db up now                 => echo up now
          passthru build                => build
          A=1 passthru build            => A=1 build
          x=1; echo $x                  => x=1; echo $x
          for i in 1; do build; done    => for i in 1; do build; done
          build a | wc                  => jog --quiet -- build a | wc
          A=1 B='x y' build             => A=1 B='x y' jog --quiet -- build
          run bui > out                 => jog --quiet -- build > out
          get a < in                    => jog --quiet -c 'get a' < in
          again | wc                    => jog --quiet -c 'again ' | wc
          pwd | sort < in               => cat | sort < in
          """)
  void aLineBecomesOneCommand(String line, String command) {
    assertThat(repl.dryRun(line)).containsExactly(command);
  }

  @Test
  void onlyAdjacentShellCommandsShareAShell() {
    assertThat(repl.dryRun("a; b && c; build && d; e"))
        .containsExactly("a; b && c", "echo built", "d", "e");
  }

  @Test
  void anAliasTakesPrecedenceOverABuiltInAndThatOverATask() {
    assertThat(repl.out("version")).isEqualTo("jog 0\n");
    repl.out("alias version='echo alias'");
    assertThat(repl.out(":version")).isEqualTo("jog 0\n");
    assertThat(repl.dryRun("A=1 version x")).containsExactly("A=1 echo alias x");
  }

  @Test
  void anAliasIsNotExpandedInsideItselfButIsAfterwards() {
    repl.out("alias a='b 1' b='a 2'");
    assertThat(repl.dryRun("a 0; a")).containsExactly("a 2 1 0", "a 2 1");
  }

  @Test
  void npmsImpliedEnvScriptDoesNotShadowTheProgram() {
    repl.project.write("package.json", "{\"scripts\": {\"lint\": \"eslint\"}}");
    assertThat(repl.dryRun("env")).containsExactly("env");
    repl.project.tasks("env: echo mine");
    assertThat(repl.dryRun("env")).containsExactly("echo mine");
  }

  @Test
  void onlyAScriptAnswersToItsNameWithJs() {
    assertThat(repl.dryRun("build.js")).containsExactly("build.js");
  }

  @Test
  void anUnknownColonWordIsRefusedEvenBesideShellCommands() {
    repl.session().setDryRun(true);
    assertThat(repl.refusal("true; :hlep"))
        .isEqualTo("jog: error: there is no built-in `:hlep`\n  Did you mean `:help`?\n");
  }

  @Test
  void aNestedJogGetsTheAnswersThatItsTaskUses() {
    repl.planOptions = PlanOptions.DEFAULT.plusAnswers(Map.of("port", "80", "other", "x"));
    assertThat(repl.dryRun("dev | wc")).containsExactly("jog --quiet --set 'port=80' -- dev | wc");
  }

  @Test
  void aRedirectedBuiltInFeedsTheShellAndKeepsItsFailure() {
    repl.out("version > out");
    assertThat(repl.project.read("out")).isEqualTo("jog 0\n");
    assertThat(repl.run("version | exit 5").status()).isEqualTo(5);
    assertThat(repl.run("get missing | exit 5").status()).isEqualTo(1);
  }

  @Test
  void aScriptRunsInTheSession() {
    repl.input = "typed\n";
    repl.project
        .write("sub/file", "")
        .write(
            ".jog/scripts/s.js",
            """
            set('a', arguments[0]); unset('b'); cd('sub'); run('get missing');
            println(get('lastErrorCode'), runcmdstr('get a'), readln(), GetScreenHeight(), activeProject.Key)
            """);
    assertThat(repl.out("set b 1; s.js x; get; pwd").lines())
        .containsExactly(
            "1 [\"x\\n\",1] typed " + FakeUserInterface.ROWS + " project",
            "a=x",
            repl.project.path("sub").toString());
  }

  @Test
  void aScriptCannotCallItselfThroughALine() {
    repl.project.write(".jog/scripts/s.js", "exit(run('s again'))");
    assertThat(repl.refusal("s"))
        .isEqualTo("jog: error: .jog/scripts/s.js: this script calls itself\n");
  }

  @Test
  void aDryRunDoesNotRunAScript() {
    repl.project.write(".jog/scripts/s.js", "set('ran', 'yes')");
    assertThat(repl.out("dry-run on; s")).startsWith("s  .jog/scripts/s.js\n");
    assertThat(repl.session().variables()).isEmpty();
  }
}
