package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.OnEveryMachine;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import jog.core.task.EnvVar;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The REPL in a real terminal. */
class ReplIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  private Tmux repl() {
    return box.terminal().enter("jog -i").awaitPrompt("❯");
  }

  @BeforeEach
  void writeProject() {
    box.copy("scripts-examples/shop").write(".git/HEAD", "ref: refs/heads/main\n");
  }

  @Test
  void thePromptShowsTheFolderBranchAndFailedStatus() {
    box.in("sub").in("");
    Tmux repl =
        repl()
            .awaitPrompt("shop (main) ❯")
            .enter("cd sub")
            .awaitPrompt("shop/sub (main) ❯")
            .enter("false")
            .awaitPrompt("✗ 1 ❯");
    assertThat(repl.press("C-d").status()).isEqualTo(1);
  }

  @Test
  void tabCompletesWithDescriptions() {
    box.write("my file.txt", "inside\n");
    Tmux repl =
        repl().type("test:").press("Tab").await("Fast, no database").press("C-c").awaitPrompt("❯");
    repl.type("true && lin")
        .press("Tab")
        .await("lint")
        .press("C-c")
        .awaitPrompt("❯")
        .type("cat my")
        .press("Tab", "Enter")
        .awaitLine("inside");
  }

  @Test
  void knownAndUnknownCommandsHaveDifferentColours() {
    assertThat(repl().type("lint; nosuch; echo").await("echo").tmux("capture-pane", "-pe").ok())
        .contains("36mlint", "31mnosuch", "32mecho");
  }

  @Test
  void historyIsSharedStoresNoSecretAndSurvivesCorruption() {
    Tmux first = repl();
    Tmux second = repl();
    first
        .enter("echo 'one!' | tr -d '\\n'; echo")
        .awaitLine("one!")
        .awaitPrompt("❯")
        .enter(" echo hidden")
        .awaitLine("hidden")
        .awaitPrompt("❯");
    box.sh("printf '\"torn' >> ~/.local/state/jog/history/????????????????").ok();
    second.enter("set token hunter2; echo two").awaitLine("two").awaitPrompt("❯");
    assertThat(box.jog("-c", "history").lines())
        .containsExactly("   1  echo 'one!' | tr -d '\\n'; echo", "   2  set token " + EnvVar.MASK);
    Tmux third =
        repl()
            .type("echo 'o")
            .await("tr -d")
            .press("Right", "Enter")
            .awaitLine("one!")
            .awaitPrompt("❯")
            .enter("clear")
            .awaitGone("one!")
            .awaitPrompt("❯");
    third
        .press("C-r")
        .await("Earlier lines")
        .type("tr -")
        .await("1/3")
        .press("Enter")
        .awaitPrompt("; echo")
        .press("Enter")
        .awaitLine("one!");
  }

  @Test
  @OnEveryMachine
  void ctrlCStopsTheLineAndNeverTheSession() {
    box.write(
        ".jog/scripts/spin.js", "println('spinning'); while (true) { try { } catch (e) { } }");
    Tmux repl =
        repl()
            .enter("echo up; sleep 99; lint")
            .awaitLine("up")
            .press("C-c")
            .awaitPrompt("✗ 130 ❯")
            .enter("spin")
            .awaitLine("spinning")
            .press("C-c")
            .awaitPrompt("✗ 130 ❯");
    assertThat(repl.enter("echo alive").awaitLine("alive").screen()).doesNotContain("no problems");
  }

  @Test
  void childrenLoseNoKeystroke() {
    Prerequisites.program("vi");
    Tmux repl =
        repl().type("read a; read b; echo $a-$b\none\ntwo\n").awaitLine("one-two").awaitPrompt("❯");
    repl.enter("vi -u NONE note")
        .await("\"note\"")
        .type("iwritten")
        .press("Escape")
        .enter(":wq")
        .awaitPrompt("❯");
    assertThat(box.read("note")).isEqualTo("written\n");
  }

  @Test
  @OnEveryMachine
  void resumesAfterCtrlZ() {
    Tmux repl =
        repl()
            .type("echo ke")
            .await("echo ke")
            .press("C-z")
            .await("Stopped")
            .enter("clear; fg")
            .awaitPrompt("❯ echo ke")
            .enter("pt")
            .awaitLine("kept")
            .awaitPrompt("❯");
    repl.enter("echo up; read x; echo got $x")
        .awaitLine("up")
        .press("C-z")
        .await("Stopped")
        .enter("fg")
        .awaitPrompt("jog -i")
        .enter("it")
        .awaitLine("got it")
        .awaitPrompt("❯");
  }

  @Test
  void questionsAndTheMenuComeBackToThePrompt() {
    Tmux repl =
        repl()
            .enter("dev")
            .await("Which port?")
            .enter("1")
            .awaitLine("listening on 1")
            .awaitPrompt("❯")
            .enter("test:integration")
            .awaitLine("integration tests passed")
            .awaitPrompt("❯");
    repl.enter("menu")
        .await("▸ test:integration")
        .enter("^test$")
        .await("▸ integration")
        .press("Up", "Enter")
        .awaitLine("unit tests passed")
        .awaitPrompt("❯");
  }

  @Test
  void viKeysAndContinuationLines() {
    box.jog("--setting", "keymap=vi").ok();
    Tmux repl =
        repl()
            .type("xecho 'a")
            .await("xecho")
            .press("Escape")
            .type("0x")
            .awaitGone("xecho")
            .type("A")
            .press("Enter")
            .awaitPrompt("…")
            .enter("b'")
            .awaitLine("b");
    assertThat(repl.awaitPrompt("❯").enter("quit").status()).isZero();
  }
}
