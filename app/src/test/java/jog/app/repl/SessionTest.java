package jog.app.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.app.repl.TestRepl.Result;
import jog.core.exec.process.Signal;
import jog.core.shell.Shell;
import jog.core.store.Setting;
import jog.core.testing.TestConsole;
import jog.core.workflow.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
  private final TestRepl repl;

  SessionTest(@TempDir Path temporary) {
    repl = new TestRepl(temporary);
  }

  private void sendWithEachLine(Signal signal) {
    repl.signals =
        handler -> {
          handler.accept(signal);
          return () -> {};
        };
  }

  @Test
  void inputRunsLineByLineUntilExit() {
    repl.input = "set a 1\nget a\nexit 4\nget a\n";
    assertThat(repl.session().runInput()).isEqualTo(4);
    assertThat(repl.console.out()).isEqualTo("1\n");
  }

  @Test
  void anIncompleteLineContinuesOnTheNext() {
    repl.input = "set a 'x\ny' &&\nget a\nget missing\n";
    assertThat(repl.session().runInput()).isEqualTo(1);
    assertThat(repl.console.out()).isEqualTo("x\ny\n");
  }

  @Test
  void textThatIsIncompleteAtTheEndGoesToTheShell() {
    repl.input = "dry-run on\necho 'open";
    repl.session().runInput();
    assertThat(repl.console.out()).contains("$ echo 'open");
  }

  @Test
  void interruptStopsTheLineButNotTheSession() {
    sendWithEachLine(Signal.INT);
    assertThat(repl.run("pwd")).isEqualTo(new Result(130, "", ""));
    assertThat(repl.session().isOver()).isFalse();
  }

  @Test
  void interruptStopsPipedInput() {
    sendWithEachLine(Signal.INT);
    repl.input = "pwd\nunread\n";
    assertThat(repl.session().runInput()).isEqualTo(130);
    assertThat(repl.session().app().input().readLine()).contains("unread");
  }

  @Test
  void terminationEndsTheSession() {
    sendWithEachLine(Signal.TERM);
    assertThat(repl.run("pwd").status()).isEqualTo(143);
    assertThat(repl.session().isOver()).isTrue();
  }

  @Test
  void aRefusalOutsideACommandIsPrinted() {
    assertThat(repl.session().runScript(repl.project.path("missing.js"), List.of())).isEqualTo(2);
    assertThat(repl.console.err()).startsWith("jog: error: missing.js: ");
  }

  @Test
  void editedFilesAreSeenByTheNextLine() {
    repl.project.tasks("build: echo old");
    assertThat(repl.dryRun("build")).containsExactly("echo old");
    repl.session().project();
    repl.project.tasks("build: echo newer");
    assertThat(repl.dryRun("build")).containsExactly("echo newer");
  }

  @Test
  void theShellSettingTakesPrecedenceOverTheEnvironment() {
    assertThat(repl.session().shell().words()).startsWith("/bin/sh");
    repl.project.load().config().set(Setting.REPL_SHELL, "zsh");
    repl.restart();
    assertThat(repl.session().shell().words()).startsWith("zsh");
  }

  @Test
  void withoutAShellVariableTheSystemShellIsUsed() {
    repl.project.env("SHELL", "");
    assertThat(repl.session().shell().words()).isEqualTo(Shell.system(repl.project.host()).words());
  }

  @Test
  void aNestedJogGetsTheSessionsFlags() {
    assertThat(repl.session().nestedJogCommand()).containsExactly("jog", "--quiet");
    repl.runOptions = RunOptions.DEFAULT.withAssumeYes(true);
    repl.restart();
    assertThat(repl.session().nestedJogCommand()).containsExactly("jog", "--yes");
  }

  @Test
  void controlCharactersAreEscapedOnlyOnATerminal() {
    assertThat(repl.out("set a '\033[2J'; get a")).isEqualTo("\033[2J\n");
    repl.console = TestConsole.terminal();
    repl.restart();
    assertThat(repl.out("set a '\033[2J'; get a")).doesNotContain("\033").endsWith("[2J\n");
  }

  @Test
  void capturedOutputIsNotShownAndLaterOutputIs() {
    assertThat(repl.captured("version")).isEqualTo("jog 0\n");
    repl.run("version short");
    assertThat(repl.console.out()).isEqualTo("0\n");
  }
}
