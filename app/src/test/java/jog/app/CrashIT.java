package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.app.support.OnEveryMachine;
import jog.app.support.RunningCommand;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import jog.app.support.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However jog ends, no process is left and the terminal is as it was. */
@OnEveryMachine
class CrashIT {
  private static final String TREE =
      """
      a: echo $$ > a; (sleep 99 & echo $! > orphan); perl -e 'setpgrp; $| = 1; print qq(up\\n); sleep 99' & echo $! > outside; wait
      """;

  @RegisterExtension final Sandbox box = new Sandbox();

  private void awaitEndOfTree() {
    List.of("a", "orphan", "outside").forEach(box::awaitEndOf);
  }

  /** Starts jog from a shell that restores nothing itself, and notes the modes and jog's pid. */
  private Tmux startInPlainShell(String arguments) {
    box.write("start", "#!/bin/sh\necho $$ > jog; exec jog \"$@\"")
        .write(
            "outer",
            """
            #!/bin/sh
            stty -g > before; tty > tty
            ./start "$@"
            echo $? > status; stty -g > after
            exec sleep 99
            """);
    return box.terminal().enter("./outer " + arguments);
  }

  private static String screenModes(Tmux terminal) {
    return terminal
        .tmux("display", "-p", "#{alternate_on} #{cursor_flag} #{mouse_any_flag} #{wrap_flag}")
        .ok()
        .strip();
  }

  private void awaitRestored(Tmux terminal) {
    Wait.until(() -> screenModes(terminal).equals("0 1 0 1"), () -> screenModes(terminal));
    Wait.until(
        () -> box.sh("stty -g < $(cat tty)").ok().equals(box.read("before")), () -> "the modes");
  }

  private ProcessHandle jog() {
    return ProcessHandle.of(Long.parseLong(box.read("jog").strip())).orElseThrow();
  }

  /** The shell that restores the terminal starts in the background. */
  private ProcessHandle awaitTerminalGuard() {
    Wait.until(() -> jog().descendants().anyMatch(CrashIT::isTerminalGuard), () -> "the guard");
    return jog().descendants().filter(CrashIT::isTerminalGuard).findAny().orElseThrow();
  }

  private static boolean isTerminalGuard(ProcessHandle process) {
    return process.info().commandLine().orElse("").matches("(?s)\\S+ -c .*stty.*");
  }

  @Test
  void killingJogEndsItsTasksAndWhatTheyStarted() throws Exception {
    box.tasks(TREE + "b: trap '' TERM; echo $$ > b; echo deaf; exec sleep 99");
    box.startJog("-p", "a", "b").awaitOutput("up").awaitOutput("deaf").signal("KILL");
    awaitEndOfTree();
    box.awaitEndOf("b");
  }

  @Test
  void killingJogEndsATaskThatHasTheTerminal() {
    box.tasks("a: sleep 99 & echo $! > child; echo $$ > a; echo up; wait");
    startInPlainShell("--time a").awaitLine("up");
    jog().destroyForcibly();
    List.of("a", "child").forEach(box::awaitEndOf);
  }

  @Test
  void whatAFinishedTaskLeftOnPurposeStaysAndTheGuardDoesNot() throws Exception {
    box.tasks(
        """
        a: sleep 99 >/dev/null 2>&1 & echo $! > left
        b: {needs: a, command: 'echo $$ > b; echo up; until [ -e go ]; do sleep 0.05; done'}
        """);
    for (boolean crash : List.of(true, false)) {
      RunningCommand jog = box.startJog("-p", "b").awaitOutput("up");
      List<ProcessHandle> children = jog.process().children().toList();
      assertThat(children).hasSize(2);
      if (crash) {
        jog.signal("KILL");
      } else {
        box.write("go", "");
      }
      jog.end();
      for (ProcessHandle child : children) {
        box.write("child", child.pid() + "\n").awaitEndOf("child");
      }
      assertThat(box.isRunning("left")).isTrue();
      box.sh("kill $(cat left)").ok();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "HUP", "KILL"})
  void aSignalToThePanesLeavesNothing(String signal) {
    box.tasks(TREE + "b: sleep 99");
    Tmux terminal = startInPlainShell("--output panes -p a b").await("│ up");
    awaitTerminalGuard();
    List<ProcessHandle> all = jog().descendants().toList();
    box.sh("kill -s " + signal + " $(cat jog)").ok();
    awaitRestored(terminal);
    awaitEndOfTree();
    for (ProcessHandle process : all) {
      box.write("child", process.pid() + "\n").awaitEndOf("child");
    }
  }

  @Test
  void ctrlCInThePanesLeavesNothing() {
    box.tasks(TREE + "b: sleep 99");
    awaitRestored(startInPlainShell("--output panes -p a b").await("│ up").press("C-c"));
    awaitEndOfTree();
  }

  @Test
  void closingTheWindowLeavesNothing() {
    box.tasks(TREE + "b: sleep 99");
    startInPlainShell("--output panes -p a b").await("│ up").tmux("kill-window").ok();
    awaitEndOfTree();
    box.awaitEndOf("jog");
  }

  @Test
  void afterACrashOfTheMenuTheLauncherEndsWithTheTerminalRestored() {
    box.tasks("a: echo a");
    Tmux terminal = startInPlainShell("").await("tab mark");
    awaitTerminalGuard().parent().orElseThrow().destroyForcibly();
    awaitRestored(terminal);
    Wait.until(() -> box.read("after").endsWith("\n"), () -> "the launcher's end");
    assertThat(box.read("after")).isEqualTo(box.read("before"));
  }
}
