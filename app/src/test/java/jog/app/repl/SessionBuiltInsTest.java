package jog.app.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.store.ReplHistory;
import jog.core.testing.TestConsole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionBuiltInsTest {
  private final TestRepl repl;

  SessionBuiltInsTest(@TempDir Path temporary) {
    repl = new TestRepl(temporary);
    repl.project.tasks("build: echo built");
  }

  @Test
  void helpHasALineForEachBuiltIn() {
    assertThat(repl.out("help").replaceAll("  +", "  ").lines())
        .startsWith(
            "Type a task's name, an alias, a built-in, or any command for your shell.",
            "",
            "help [NAME]  Show the built-ins, or one of them")
        .contains("list [WHAT]  List scripts, projects, files, aliases or passthrus")
        .hasSize(BuiltIn.values().length + 2);
  }

  @ParameterizedTest
  @CsvSource({"cd, CD", ":cd, CD", "cwd, PWD", ":quit, EXIT", ":http, HTTP", "http, HTTP"})
  void helpDescribesOneBuiltIn(String name, BuiltIn builtIn) {
    assertThat(repl.out("help " + name))
        .isEqualTo(builtIn.usage() + "  " + builtIn.description() + "\n");
  }

  @Test
  void helpShowsATask() {
    assertThat(repl.out("help build")).contains("$ echo built");
  }

  @Test
  void helpRefusesAnUnknownName() {
    assertThat(repl.refusal("help zzz"))
        .isEqualTo("jog: error: there is no built-in `zzz`\n  `help` shows them.\n");
  }

  @Test
  void theToolboxLeavesItsBareNamesToTheShell() {
    assertThat(BuiltIn.find("find")).isEmpty();
    assertThat(BuiltIn.find(":find")).contains(BuiltIn.FIND);
  }

  @Test
  void dryRunIsSwitchedAndShown() {
    assertThat(repl.out("dry-run; dry-run on; dry-run; dry-run off; dry-run"))
        .isEqualTo("off\non\noff\n");
  }

  @Test
  void historyIsNumberedAndCanBeCleared() {
    ReplHistory history = new ReplHistory(repl.project.host(), repl.project.root());
    history.add("one");
    history.add("two");
    assertThat(repl.out("history"))
        .isEqualTo("   1  one\n   2  two\n")
        .isEqualTo(repl.out("history list"))
        .isEqualTo(repl.out("history 9"));
    assertThat(repl.out("history 1")).isEqualTo("   2  two\n");
    assertThat(repl.out("history clear; history")).isEmpty();
    history.add("three");
    assertThat(repl.out("clear history; history")).isEmpty();
  }

  @Test
  void clearWritesOnlyToATerminal() {
    assertThat(repl.out("clear")).isEmpty();
    repl.console = TestConsole.terminal();
    repl.restart();
    assertThat(repl.out("clear")).isEqualTo("\033[H\033[2J").isEqualTo(repl.out("clear screen"));
  }

  @ParameterizedTest
  @CsvSource({"exit, 0", "get missing; quit, 1", "exit 7, 7", "exit 257, 1"})
  void exitEndsTheSession(String line, int status) {
    assertThat(repl.run(line).status()).isEqualTo(status);
    assertThat(repl.session().isOver()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"EXIT, x", "EXIT, 1 2", "HISTORY, -1", "DRY_RUN, maybe", "PWD, x"})
  void wrongArgumentsAreRefused(BuiltIn builtIn, String arguments) {
    assertThat(repl.problemOf(builtIn, arguments.split(" ")))
        .isEqualTo(new ReplProblem.WrongUsage(builtIn));
    assertThat(repl.session().isOver()).isFalse();
  }

  @Test
  void aMissingArgumentShowsTheUsage() {
    assertThat(repl.refusal("run"))
        .isEqualTo(
            "jog: error: it is `run NAME [ARG…]`\n  Run a task, also by a prefix of its name.\n");
  }
}
