package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.OnEveryMachine;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The menu in a real terminal. */
class MenuIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void aSelectedTaskPromptsRunsAndPrintsItsCommandLine() {
    Tmux terminal =
        box.copy("scripts-examples/shop")
            .terminal()
            .enter("jog")
            .await("What now?")
            .enter("depl")
            .await("Which region?")
            .press("Down", "Enter");
    terminal
        .await("v1.0")
        .press("Enter")
        .await("Your token?")
        .enter("hunter2")
        .await("Deploy v1.1 to us?")
        .type("y")
        .awaitLine("deployed v1.1 to us");
    assertThat(terminal.screen())
        .contains("jog deploy us v1.1 $ echo")
        .doesNotContain("What now?", "hunter2");
  }

  /** A rejected answer keeps the prompt open, so its screen can be read after the keys arrived. */
  @Test
  void aSecretIsNotShownWhileItIsTyped() {
    Tmux terminal =
        box.tasks("a: {variables: {v: {secret: true, type: int}}, command: 'echo {{v}}'}")
            .terminal()
            .enter("jog a")
            .await("enter answer")
            .enter("hunter2");
    assertThat(terminal.await("whole number").screen()).doesNotContain("hunter2");
  }

  @Test
  void exitsWithTheSelectedTasksStatus() {
    assertThat(
            box.tasks("a: exit 7")
                .terminal()
                .enter("jog")
                .await("enter run")
                .press("Enter")
                .status())
        .isEqualTo(7);
  }

  @Test
  void aSelectedTaskCanRunAnEditor() {
    Prerequisites.program("vi");
    Tmux terminal =
        box.tasks("a: vi -u NONE note")
            .terminal()
            .enter("jog")
            .await("enter run")
            .press("Enter")
            .await("\"note\"")
            .type("iwritten")
            .press("Escape")
            .enter(":wq");
    assertThat(terminal.status()).isZero();
    assertThat(box.read("note")).isEqualTo("written\n");
  }

  @ParameterizedTest
  @CsvSource({"Escape,130", "C-c,130", "Enter,0", "TERM,143"})
  @OnEveryMachine
  void theTerminalIsRestored(String ending, int status) {
    box.tasks("a: 'true'")
        .write(
            "try",
            "#!/bin/sh\nstty -g > before; sh -c 'echo $$ > pid; exec jog'; s=$?\nuntil [ \"$(stty -g)\" = \"$(cat before)\" ]; do sleep 0.05; done; echo restored $s");
    Tmux terminal = box.terminal().enter("./try").await("enter run");
    if (ending.equals("TERM")) {
      box.sh("kill $(cat pid)").ok();
    } else {
      terminal.press(ending);
    }
    assertThat(terminal.awaitLine("restored " + status).screen())
        .doesNotContain("enter run", "error");
    assertThat(terminal.tmux("display", "-p", "#{alternate_on}#{cursor_flag}#{wrap_flag}").ok())
        .isEqualTo("011\n");
  }

  @Test
  @OnEveryMachine
  void handlesResizePasteAndSuspend() {
    Tmux terminal =
        box.tasks("日本語: {description: ⚡ é 🚀, command: echo wide}\nb: echo other")
            .terminal()
            .enter("jog")
            .await("┬")
            .await("日本語  ⚡ é 🚀");
    terminal.tmux("resize-window", "-x", "40", "-y", "10").ok();
    terminal.awaitGone("┬").await("$ echo wide").tmux("set-buffer", "other\n").ok();
    terminal.tmux("paste-buffer", "-p").ok();
    terminal
        .await("1/2")
        .press("C-z")
        .await("Stopped")
        .enter("fg")
        .await("> other")
        .press("Enter")
        .awaitLine("other");
    assertThat(terminal.status()).isZero();
  }

  @Test
  void noColorLeavesOnlyBoldAndFaint() {
    String colour = "\033\\[[0-9;]*3[0-8]m";
    Tmux coloured = box.tasks("a: echo a").terminal().enter("jog").await("enter run");
    assertThat(coloured.tmux("capture-pane", "-pe").ok()).containsPattern(colour);
    Tmux terminal = box.env("NO_COLOR", "1").terminal().enter("jog").await("enter run");
    assertThat(terminal.tmux("capture-pane", "-pe").ok()).doesNotContainPattern(colour);
  }

  @Test
  void aDumbTerminalGetsANumberedList() {
    Tmux terminal =
        box.copy("scripts-examples/shop")
            .terminal()
            .enter("TERM=dumb jog")
            .await("1) dev")
            .enter("1")
            .await("Which port? [8080]")
            .enter("x")
            .await("whole number")
            .enter("");
    assertThat(terminal.awaitLine("listening on 8080").status()).isZero();
  }

  @Test
  void aNamedTaskAsksEvenWhenItsOutputIsPiped() {
    Tmux terminal =
        box.copy("scripts-examples/shop")
            .terminal()
            .enter("jog dev | tr a-z A-Z")
            .await("Which port?")
            .enter("90");
    assertThat(terminal.awaitLine("LISTENING ON 90").status()).isZero();
  }
}
