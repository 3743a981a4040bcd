package jog.app.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.app.repl.TestRepl.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserShellTest {
  private final TestRepl repl;

  UserShellTest(@TempDir Path temporary) {
    repl = new TestRepl(temporary);
    repl.project.tasks("build: echo built");
  }

  @Test
  void theShellSeesTheLastStatusAndTheVariables() {
    assertThat(repl.captured("set a x; get missing; echo $? $a")).isEqualTo("1 x\n");
  }

  @Test
  void aDryRunShowsACommandAsTyped() {
    assertThat(repl.dryRun("echo $?; get missing; echo $?")).containsExactly("echo $?", "echo $?");
  }

  @Test
  void theShellExpandsGlobsAndVariablesInArguments() {
    repl.out("set a 'x y'");
    assertThat(new UserShell(repl.session()).expandWords(" *.yml \"$a\" ''"))
        .containsExactly("jog.yml", "x y", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"build $(touch ran)", "build `touch ran`"})
  void aDryRunRefusesCommandSubstitution(String line) {
    repl.session().setDryRun(true);
    assertThat(repl.refusal(line))
        .isEqualTo(
            """
            jog: error: a dry run does not run the command inside these words
              Type its result instead.
            """);
    assertThat(repl.project.path("ran")).doesNotExist();
  }

  @Test
  void aMissingCommandSuggestsATask() {
    assertThat(repl.run("biuld 2>/dev/null"))
        .isEqualTo(new Result(127, "", "Did you mean `build`?\n"));
  }

  @Test
  void aMissingCommandSuggestsAnAlias() {
    repl.out("alias shipit=build");
    assertThat(repl.run("shpiit 2>/dev/null").err()).isEqualTo("Did you mean `shipit`?\n");
  }

  @Test
  void anInstalledProgramGetsNoSuggestion() {
    repl.installOnly();
    repl.project.write("~/bin/biuld", "#!/bin/sh\nexit 127\n");
    assertThat(repl.run("biuld")).isEqualTo(new Result(127, "", ""));
  }

  @Test
  void exportSuggestsSet() {
    assertThat(repl.run("export A=1"))
        .isEqualTo(
            new Result(0, "", "That lasts for one line. To keep it, use `set NAME VALUE`.\n"));
  }

  @ParameterizedTest
  @CsvSource({"bat, cat x", "ls, ls x", "none, none x"})
  void aMissingPassthruIsReplacedByItsFirstInstalledAlternative(String name, String command) {
    repl.installOnly("cat", "ls");
    repl.project.write(
        "~/.nrg.json",
        """
        {"passthru": [{"command": "bat", "alternatives": ["batcat", "cat", "ls"]},
                      {"command": "ls", "alternatives": ["cat"]},
                      {"command": "none", "alternatives": ["neither"]}]}
        """);
    assertThat(repl.dryRun(name + " x")).containsExactly(command);
  }
}
