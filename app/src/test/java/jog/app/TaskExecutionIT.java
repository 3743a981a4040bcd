package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import jog.app.support.CommandResult;
import jog.app.support.OnEveryMachine;
import jog.app.support.RunningCommand;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each plan twice: handed off to the shell, and under the supervisor. */
@OnEveryMachine
class TaskExecutionIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  enum Executor {
    HAND_OFF("-q"),
    SUPERVISOR("--time");

    final String flag;

    Executor(String flag) {
      this.flag = flag;
    }
  }

  @ParameterizedTest
  @EnumSource
  void exitsWithTheTasksStatus(Executor executor) {
    box.scripts(
        "seven",
        "exit 7",
        "killed",
        "kill -9 $$",
        "missing",
        "no-such-tool",
        "prehooked",
        "exit 3",
        "hooked",
        "echo no");
    assertThat(
            Stream.of("seven", "killed", "missing", "hooked")
                .map(task -> box.jog(executor.flag, task).status()))
        .containsExactly(7, 137, 127, 3);
    assertThat(box.jog(executor.flag, "--ignore-errors", "hooked").ok()).isEqualTo("no\n");
    assertThat(box.jog(executor.flag, "--no-hooks", "hooked").ok()).isEqualTo("no\n");
  }

  @ParameterizedTest
  @EnumSource
  void argumentsArriveUnchangedInAnyLocale(Executor executor) {
    box.scripts("a", "printf '[%s]'", "hex", "printf %s").env("LC_ALL", "C");
    assertThat(
            box.jog(executor.flag, "a", "$USER", "x y", "", "café 日本", "f[12]", "@file", "'\"\\\n")
                .ok())
        .isEqualTo("[$USER][x y][][café 日本][f[12]][@file]['\"\\\n]");
    assertThat(box.sh("jog " + executor.flag + " hex \"$(printf 'a\\351')\" | od -An -tx1").ok())
        .contains("61 e9");
  }

  @ParameterizedTest
  @EnumSource
  void theJvmLeavesNoTraceInTheEnvironment(Executor executor) {
    box.tasks("a: env; ulimit -n").env("JAVA_TOOL_OPTIONS", "-Xbad").env("LANG", "C");
    CommandResult result = box.sh("ulimit -Sn 300; jog " + executor.flag + " a");
    assertThat(result.lines())
        .contains("JAVA_TOOL_OPTIONS=-Xbad", "LANG=C", "300")
        .noneMatch(line -> line.matches("(_jog_|LC_ALL|_JAVA_|JDK_).*"));
    assertThat(result.err()).doesNotContain("Picked up");
  }

  @ParameterizedTest
  @EnumSource
  void pipedInputIsLeftForTheTask(Executor executor) {
    box.scripts("prea", "read x; echo pre $x", "a", "cat");
    assertThat(box.sh("printf '1\\n2\\n' | jog " + executor.flag + " a").lines())
        .containsExactly("pre 1", "2");
  }

  @ParameterizedTest
  @EnumSource
  void termEndsTheRunningStepAndStartsNoOther(Executor executor) throws Exception {
    box.scripts("a", "./serve", "posta", "touch x")
        .write("serve", "#!/bin/sh\necho $$ > pid; echo up; exec sleep 99");
    assertThat(box.startJog(executor.flag, "a").awaitOutput("up").signal("TERM").end().status())
        .isEqualTo(143);
    box.awaitEndOf("pid");
    assertThat(box.path("x")).doesNotExist();
  }

  @ParameterizedTest
  @EnumSource
  void ctrlCArrivesOnceAndJogWaitsAndGoesNoFurther(Executor executor) {
    box.scripts("a", "./count", "posta", "touch x")
        .write(
            "count", "#!/bin/sh\ntrap 'n=$((n+1))' INT; echo up; sleep 99; read go; echo count $n");
    Tmux terminal =
        box.terminal()
            .enter("jog " + executor.flag + " a")
            .awaitLine("up")
            .press("C-c")
            .await("^C")
            .enter("")
            .awaitLine("count 1");
    assertThat(terminal.status()).isEqualTo(130);
    assertThat(box.path("x")).doesNotExist();
  }

  @ParameterizedTest
  @EnumSource
  void theTaskHasTheTerminalAndCanBeSuspended(Executor executor) {
    box.tasks("a: echo up; read x < /dev/tty; echo got $x");
    Tmux terminal =
        box.terminal()
            .enter("jog " + executor.flag + " a")
            .awaitLine("up")
            .press("C-z")
            .await("Stopped")
            .awaitPrompt("bash>");
    assertThat(
            terminal
                .enter("fg")
                .awaitPrompt(executor.flag + " a")
                .enter("this")
                .awaitLine("got this")
                .status())
        .isZero();
  }

  @Test
  void afterAHandOffTheTaskIsTheCallersProcessAndNoJvmIsLeft() {
    RunningCommand running = box.tasks("a: echo $$; exec sleep 99").startJog("a").awaitOutput("\n");
    assertThat(running.out().strip()).isEqualTo(Long.toString(running.process().pid()));
    assertThat(running.process().descendants()).isEmpty();
  }

  @Test
  void aTaskMayCallJogButNotItselfForever() {
    box.tasks("a: jog b\nb: echo b\nloop: jog loop").env("PATH", "/usr/bin:/bin");
    assertThat(box.jog("a").ok()).isEqualTo("b\n");
    assertThat(box.jog("loop").refused()).contains("called itself");
  }
}
