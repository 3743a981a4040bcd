package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.CommandResult;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import jog.app.support.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the menu does besides picking, in a real terminal. */
class MenuActionsIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  private static String mouseModes(Tmux terminal) {
    return terminal.tmux("display", "-p", "#{mouse_any_flag}#{mouse_sgr_flag}").ok().strip();
  }

  @Test
  void argumentsReachATaskThatNeedsTheSecondJvmAndTheHistoryRepeatsIt() {
    Tmux terminal =
        box.tasks("a: {command: \"printf '[%s]\\\\n'\", finally: 'exit 3'}")
            .terminal()
            .enter("jog")
            .await("ctrl-x args")
            .press("C-x")
            .type("'$x y'")
            .await("\\n' '$x y'")
            .press("Enter")
            .awaitLine("[$x y]");
    assertThat(terminal.status()).isEqualTo(3);
    terminal
        .enter("clear; mkdir sub; cd sub; jog")
        .await("Recent")
        .press("F3")
        .await("status 3")
        .press("Enter")
        .awaitLine("[$x y]");
    assertThat(terminal.status()).isEqualTo(3);
    assertThat(box.jog("--history").lines())
        .hasSize(2)
        .allMatch(line -> line.endsWith("✗ 3    jog a -- '$x y'"));
  }

  @Test
  void theReplAndADumbTerminalRepeatToo() {
    box.tasks("a: echo ran").jog("a", "before").ok();
    box.terminal()
        .enter("jog -i")
        .awaitPrompt("❯")
        .enter("menu")
        .await("F3 history")
        .press("M-h")
        .await("enter repeat")
        .press("Enter")
        .awaitLine("ran before")
        .awaitPrompt("❯");
    box.terminal()
        .enter("TERM=dumb jog --history")
        .await("Number to repeat")
        .enter("1")
        .awaitLine("ran before");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jog", "x=$(jog --pick) && eval \"$x\""})
  void aRealEditorOpensAtTheLineAndTheMenuComesBackWithTheEdit(String line) {
    Prerequisites.program("vi");
    Tmux terminal =
        box.tasks("a: echo a\nb: echo b")
            .env("VISUAL", "vi -u NONE")
            .terminal()
            .enter(line)
            .await("F2 edit")
            .press("Down", "F2")
            .await("jog.yml\"");
    assertThat(mouseModes(terminal)).isEqualTo("00");
    terminal
        .type("A edited")
        .press("Escape")
        .enter(":wq")
        .await("$ echo b edited")
        .press("Enter")
        .awaitLine("b edited");
  }

  @ParameterizedTest
  @ValueSource(strings = {"echo ran", "{command: echo ran, finally: 'true'}"})
  void aPickStillRunsAfterCtrlCHasEndedTheEditor(String task) {
    Tmux terminal =
        box.tasks("a: " + task)
            .env("VISUAL", "sh -c 'echo waiting; read line'")
            .terminal()
            .enter("jog")
            .await("F2 edit")
            .press("F2")
            .awaitLine("waiting")
            .press("C-c")
            .await("F2 edit")
            .press("Enter")
            .awaitLine("ran");
    assertThat(terminal.status()).isZero();
  }

  @Test
  void anEditorThatFailsIsReported() {
    box.tasks("a: echo a")
        .env("VISUAL", "sh -c 'exit 4'")
        .terminal()
        .enter("jog")
        .await("F2 edit")
        .press("F2")
        .await("The editor ended with status 4")
        .press("Enter")
        .awaitLine("a");
  }

  @Test
  void editFromTheShellBecomesTheEditor() {
    box.tasks("a: echo a\nb: echo b")
        .write("ed it", "#!/bin/sh\necho \"$@\"; exit 4")
        .env("EDITOR", "'./ed it' -x");
    CommandResult result = box.jog("--edit", "b");
    assertThat(result.out()).isEqualTo("-x +3 " + box.path("jog.yml") + "\n");
    assertThat(result.status()).isEqualTo(4);
  }

  @Test
  void aCopyReachesTheTerminalAndTheSystemsProgram() {
    Tmux terminal =
        box.tasks("a: echo 构建")
            .write("bin/xclip", "#!/bin/sh\ncat > copied")
            .prependToPath("bin")
            .env("DISPLAY", ":none")
            .terminal();
    terminal.tmux("set", "-s", "set-clipboard", "on").ok();
    terminal.enter("jog").await("enter run").press("C-y").await("Copied");
    assertThat(terminal.tmux("show-buffer").ok()).isEqualTo("echo 构建");
    assertThat(box.read("copied")).isEqualTo("echo 构建");
  }

  @Test
  void aDoubleClickRunsAndTheTaskGetsNoMouseReport() {
    String click = "\033[<0;6;5M\033[<0;6;5m";
    Tmux terminal =
        box.tasks("a: echo a\nb: echo ready; read -r x; echo \"got [$x]\"")
            .terminal()
            .enter("jog")
            .await("enter run")
            .type(click + click)
            .awaitLine("ready");
    assertThat(mouseModes(terminal)).isEqualTo("00");
    terminal.press("Enter").awaitLine("got []");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Escape", "C-c", "C-z", "TERM", "HUP", "KILL"})
  void theMouseIsGivenBackOnEveryWayOut(String ending) {
    Tmux terminal =
        box.tasks("a: 'true'")
            .terminal()
            .enter("sh -c 'echo $$ > pid; exec jog'")
            .await("enter run");
    assertThat(mouseModes(terminal)).isEqualTo("11");
    if (ending.matches("[A-Z]+")) {
      box.sh("kill -s " + ending + " $(cat pid)").ok();
    } else {
      terminal.press(ending);
    }
    Wait.until(() -> mouseModes(terminal).equals("00"), terminal::screen);
    if (ending.equals("C-z")) {
      assertThat(mouseModes(terminal.await("Stopped").enter("fg").await("enter run")))
          .isEqualTo("11");
    }
  }

  @Test
  void theSettingLeavesTheMouseToTheTerminal() {
    box.tasks("a: 'true'").jog("--setting", "mouse=false").ok();
    assertThat(mouseModes(box.terminal().enter("jog").await("enter run"))).isEqualTo("00");
  }

  @Test
  void pickPrintsOnlyTheLineAndNothingWhenCancelled() {
    box.tasks(
        "a: {confirm: 'Sure?', variables: {key: {secret: true}, who: {}}, command: 'touch {{who}} {{key}}'}");
    Tmux terminal =
        box.terminal()
            .enter("jog --pick > line")
            .await("enter pick")
            .press("Enter")
            .await("enter answer")
            .enter("it's $(x)");
    assertThat(terminal.status()).isZero();
    assertThat(box.read("line")).isEqualTo("jog a 'it'\\''s $(x)'\n");
    assertThat(terminal.enter("jog --pick > line").await("enter pick").press("Escape").status())
        .isEqualTo(130);
    assertThat(box.sh("cat line; ls").lines()).containsExactly("jog.yml", "line");
  }
}
