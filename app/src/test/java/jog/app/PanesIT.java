package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.OnEveryMachine;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PanesIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  @OnEveryMachine
  void markedTasksRunTogetherInPanesAndAFailureStaysOnScreen() {
    box.tasks(
        """
        server: {variables: {key: {secret: true}}, command: 'echo $$ > pid; printf "old\\r\\033[32mkey %s\\033[0m" {{key}}; sleep 99'}
        bad: echo oops; exit 3
        """);
    Tmux terminal =
        box.terminal()
            .enter("jog")
            .await("tab mark")
            .press("Tab", "Tab")
            .await("2 marked")
            .press("Enter")
            .await("▸ Together")
            .press("Enter")
            .await("secret")
            .enter("k1");
    assertThat(terminal.await("│ key k1").await("✗ bad").tmux("capture-pane", "-pe").ok())
        .containsPattern("32m(\033\\[49m)?key k1");
    terminal
        .type("x")
        .await("■ server")
        .type("s")
        .await("restarted")
        .await("● server")
        .type("j")
        .await("│ oops")
        .type("q")
        .awaitLine("oops");
    assertThat(terminal.status()).isEqualTo(3);
    assertThat(terminal.screen()).containsPattern("server +stopped").contains("jog -p server bad");
    assertThat(box.isRunning("pid")).isFalse();
  }

  @Test
  void markedTasksCanRunInOrder() {
    Tmux terminal =
        box.tasks("a: echo first\nb: echo second")
            .terminal()
            .enter("jog")
            .await("tab mark")
            .press("Down", "Tab", "Tab", "Enter")
            .await("In order")
            .press("Right", "Enter");
    assertThat(terminal.awaitLine("first").screen()).containsSubsequence("\nsecond", "\nfirst");
  }

  @Test
  void keysWorkDuringHeavyOutputAndOutputCanBeSearched() {
    box.tasks("flood: yes\nlist: seq -f 'item %g.' 500").env("JOG_JAVA_OPTS", "-Xmx32m");
    Tmux terminal =
        box.terminal()
            .enter("jog --output panes -p flood list")
            .await("│ y")
            .type("j")
            .await("item 500.")
            .type("/m 123.")
            .press("Enter")
            .await("item 123.");
    terminal
        .type("z")
        .awaitGone("flood")
        .type("g")
        .await("item 1.")
        .type("G")
        .await("item 500.")
        .press("C-c");
    assertThat(terminal.status()).isEqualTo(130);
  }
}
