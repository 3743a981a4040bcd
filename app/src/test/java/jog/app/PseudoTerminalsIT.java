package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.app.support.Machine;
import jog.app.support.OnEveryMachine;
import jog.app.support.RunningCommand;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import jog.app.support.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The terminals that tasks have in panes, and what becomes of processes that they leave behind. */
class PseudoTerminalsIT {
  private static final String DETACHING =
      """
      db:
        command: (until [ -e go ]; do sleep 0.05; done; echo late $((6 * 7)); exec sleep 99) & echo $! > server
        service: {stop: kill $(cat server)}
      app: {needs: db, command: 'touch go; echo $$ > app; exec sleep 99'}
      """;

  @RegisterExtension final Sandbox box = new Sandbox();

  private Tmux panes(String tasks) {
    return box.terminal().enter("jog --output panes -p " + tasks);
  }

  private void resizeAndInterrupt(String sizeCommand) {
    box.tasks("a: exec ./task\nb: sleep 99")
        .write(
            "task",
            """
            #!/bin/sh
            trap 'SIZE > resized' WINCH
            trap 'echo interrupted; exit 5' INT
            SIZE > size; echo up
            while :; do sleep 0.05; done
            """
                .replace("SIZE", sizeCommand));
    Tmux terminal = panes("a b").await("│ up");
    terminal.tmux("resize-window", "-x", "120", "-y", "40").ok();
    Wait.until(() -> box.read("resized").matches("3\\d \\d+\n"), () -> box.read("resized"));
    assertThat(box.read("size")).matches("2\\d \\d+\n");
    terminal.type("i").press("C-c").await("interrupted");
  }

  @Test
  @OnEveryMachine
  void aTaskHasAControllingTerminalThatFollowsAResize() {
    resizeAndInterrupt("stty size < /dev/tty");
  }

  @Test
  void withNeitherSetsidNorPerlJogSendsTheTerminalsSignals() {
    Machine.hideWithLinuxOnly(box, "/bin/perl:/usr/bin/perl");
    box.env("PATH", Sandbox.INSTALLED.resolve("bin") + ":/usr/bin:/bin");
    resizeAndInterrupt("stty size");
  }

  @Test
  @OnEveryMachine
  void aDetachedServiceGoesOnPrintingToItsPane() {
    box.tasks(DETACHING);
    Tmux terminal = panes("db app").await("late 42");
    assertThat(box.isRunning("server")).isTrue();
    assertThat(terminal.press("C-c").status()).isEqualTo(130);
    box.awaitEndOf("server");
  }

  @Test
  @OnEveryMachine
  void aDetachedServiceGoesOnPrintingBehindItsLabelAndEndsWithACrash() throws Exception {
    box.tasks(DETACHING + "other: sleep 99");
    RunningCommand jog = box.startJog("-p", "app", "other").awaitOutput("late 42");
    assertThat(box.isRunning("server")).isTrue();
    jog.signal("KILL");
    List.of("server", "app").forEach(box::awaitEndOf);
  }
}
