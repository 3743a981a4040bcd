package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.Machine;
import jog.app.support.OnEveryMachine;
import jog.app.support.Prerequisites;
import jog.app.support.RunningCommand;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What jog has to learn about processes, with and without Linux's means. */
class ProcessGroupsIT {
  private static final String NO_PS = "/bin/ps:/usr/bin/ps";

  @RegisterExtension final Sandbox box = new Sandbox();

  private Tmux guessInAScript() {
    return box.tasks("dbwipe: touch wiped")
        .write("script", "#!/bin/sh\njog db\necho status $?")
        .terminal()
        .enter("./script")
        .awaitLine("status 2");
  }

  @Test
  @OnEveryMachine
  void aPrefixIsGuessedAtAPromptButNotInAScript() {
    Tmux terminal = guessInAScript();
    assertThat(box.path("wiped")).doesNotExist();
    terminal.enter("jog db");
    box.awaitFile("wiped");
  }

  @Test
  void aPrefixIsNotGuessedWhereNothingTellsAScriptFromAPrompt() {
    Machine.hideWithLinuxOnly(box, NO_PS);
    guessInAScript();
    assertThat(box.path("wiped")).doesNotExist();
  }

  private void terminateATaskWithAChildInItsOwnGroup() throws Exception {
    Prerequisites.program("perl");
    box.tasks("a: ./child & wait")
        .write(
            "child",
            "#!/bin/sh\necho $$ > pid\nexec perl -e '$| = 1; setpgrp; print qq(up\\n); sleep 99'");
    assertThat(box.startJog("-p", "a").awaitOutput("up").signal("TERM").end().status())
        .isEqualTo(143);
    box.awaitEndOf("pid");
  }

  @Test
  @OnEveryMachine
  void aChildInItsOwnGroupDoesNotOutliveTerm() throws Exception {
    terminateATaskWithAChildInItsOwnGroup();
  }

  @Test
  void thatChildEndsEvenWithNoPs() throws Exception {
    Machine.hideWithLinuxOnly(box, NO_PS);
    terminateATaskWithAChildInItsOwnGroup();
  }

  @Test
  @OnEveryMachine
  void termEndsTheOrphansOfATaskThatHasTheTerminal() {
    box.tasks("a: (sleep 99 & echo $! > orphan); echo up; sleep 99")
        .write("start", "#!/bin/sh\necho $$ > pid; exec jog --time a");
    // The shell stays, so that the orphan does not end with a hang-up instead.
    Tmux terminal = box.terminal().enter("./start").awaitLine("up");
    box.sh("kill $(cat pid)").ok();
    assertThat(terminal.status()).isEqualTo(143);
    assertThat(box.isRunning("orphan")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  void signalsReachATaskThatCannotHaveASessionOfItsOwn(String signal) throws Exception {
    Machine.hideWithLinuxOnly(box, "/bin/perl:/usr/bin/perl");
    box.tasks("a: echo $$ > pid; echo up; sleep 99").env("PATH", "/usr/bin:/bin");
    RunningCommand running = box.startJog("-p", "a").awaitOutput("up");
    assertThat(running.signal(signal).end().status()).isEqualTo(signal.equals("INT") ? 130 : 143);
    assertThat(box.isRunning("pid")).isFalse();
  }

  @Test
  @OnEveryMachine
  void aTasksPerlSettingsDoNotStopItsStart() {
    box.tasks("a: echo $PERL5OPT").env("PERL5OPT", "-MNoSuchModule");
    assertThat(box.jog("-p", "a").lines()).containsExactly("[a] -MNoSuchModule");
  }

  @Test
  @OnEveryMachine
  void termEndsAHookOfACachedPlan() throws Exception {
    box.scripts("prea", "./hook", "a", "touch x")
        .write("hook", "#!/bin/sh\n[ -e wait ] || exit 0\necho $$ > pid; echo up; exec sleep 99")
        .sh("touch -t 202001010000 package.json && jog a && rm x && touch wait")
        .ok();
    box.env("JOG_JAVA_OPTS", "-Xshare:auto -XX:+NoSuchFlag");
    assertThat(box.startJog("a").awaitOutput("up").signal("TERM").end().status()).isEqualTo(143);
    box.awaitEndOf("pid");
    assertThat(box.path("x")).doesNotExist();
  }

  /** Fails if the other tests would pass only because the machine is not what it claims to be. */
  @Test
  void theOtherMachinesAreInEffect() {
    box.tasks("a: 'true'\nb: {needs: a, command: ./look}")
        .write(
            "look",
            "#!/bin/sh\nls /proc/self/stat /usr/bin/setpriv 2>/dev/null; echo ${BASH+bash}; sed --help 2>&1");
    Machine.BSD.applyTo(box);
    assertThat(box.jog("b").ok()).startsWith("bash\n");
    assertThat(box.jog("-f", "/proc/self/stat", "-l").refused()).contains("no such file");
    Machine.BUSYBOX.applyTo(box);
    assertThat(box.jog("b").out()).startsWith("\nBusyBox");
  }
}
