package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The REPL's keys, colours and menus in a real terminal. */
class ReplEditingIT {
  private static final String ESC = "\033";

  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeProject() {
    box.write(
        "jog.yml",
        """
        options:
          build: {description: Compile it, command: echo built}
          bundle: {description: Pack it, command: echo packed}
          deploy:
            variables: {env: {prompt: 'Where to?', choices: [dev, prod]}}
            command: echo went to {{env}}
        """);
  }

  private Tmux repl(String environment) {
    return box.terminal().enter(environment + " jog -i").awaitPrompt("❯");
  }

  @Test
  void aTerminalThatReportsNoSizeStillGetsAPrompt() {
    assertThat(repl("stty rows 0 cols 0;").enter("build").awaitLine("built").screen())
        .doesNotContain(">....");
  }

  @ParameterizedTest
  @CsvSource({
    "tmux-256color, emacs, [1~, [4~, [1;5D, [1;5C",
    "screen, vi, [1~, [4~, [1;3D, [1;3C",
    "xterm, emacs, OH, OF, [1;3D, [1;3C",
    "rxvt, vi, [7~, [8~, Od, Oc",
    "linux, emacs, [1~, [4~, E[D, E[C",
    "unheard-of, vi, [H, [F, [1;5D, [1;5C"
  })
  void keysEditTheLine(
      String type, String keymap, String home, String end, String left, String right) {
    box.jog("--setting", "keymap=" + keymap).ok();
    String wordLeft = ESC + left.replace("E", ESC);
    String wordRight = ESC + right.replace("E", ESC);
    repl("TERM=" + type)
        .type("xecho one two" + ESC + home + ESC + "[3~" + ESC + end + " four")
        .type(ESC + "[15;2~" + ESC + "[[A" + ESC + "[23$" + ESC + "]11;rgb:0/0/0\007")
        .type(wordLeft + wordLeft + wordRight + "three ")
        .press("Enter")
        .awaitLine("one two three four");
  }

  @Test
  void keysWorkInVisCommandMode() {
    box.jog("--setting", "keymap=vi").ok();
    repl("")
        .type("xecho one xtwo")
        .press("Escape", "Home", "DC", "F9", "End", "C-Left", "x", "Enter")
        .awaitLine("one two");
  }

  @ParameterizedTest
  @ValueSource(strings = {"emacs", "vi"})
  void aPasteWaitsForEnter(String keymap) {
    box.jog("--setting", "keymap=" + keymap).ok();
    Tmux repl = repl("");
    repl.tmux("set-buffer", "echo é😀\necho\ttwo").ok();
    repl.tmux("paste-buffer", "-p").ok();
    assertThat(repl.awaitPrompt("echo two").screen().lines()).doesNotContain("é😀");
    repl.press("Enter").awaitLine("é😀").awaitLine("two");
  }

  @Test
  void anUnfinishedLoopOrQuoteContinues() {
    repl("")
        .enter("for x in a b")
        .awaitPrompt("…")
        .enter("do echo \"got")
        .awaitPrompt("…")
        .enter("$x!\"; done")
        .awaitLine("b!");
  }

  @Test
  void eachKindOfFirstWordHasItsColour() {
    Tmux repl = repl("").enter("alias b=build; echo kept").awaitLine("kept").awaitPrompt("❯");
    assertThat(
            repl.type("build; pwd; b; sh; nosuch").await("nosuch").tmux("capture-pane", "-pe").ok())
        .contains("36mbuild", "33mpwd", "35mb", "32msh", "31mnosuch");
  }

  @ParameterizedTest
  @ValueSource(strings = {"emacs", "vi"})
  void ctrlRPutsAnEarlierLineOnTheLineAndEscKeepsIt(String keymap) {
    box.jog("--setting", "keymap=" + keymap).ok();
    Tmux repl = repl("").enter("echo apple pie").awaitLine("apple pie").awaitPrompt("❯");
    repl.type("apie")
        .press("C-r")
        .await("▸ echo apple pie")
        .press("Enter")
        .awaitGone("Earlier lines");
    repl.awaitPrompt("❯ echo apple pie").enter("s").awaitLine("apple pies").awaitPrompt("❯");
    repl.type("echo kpt").press("Left", "Left", "C-r").await("Nothing matches").press("Escape");
    repl.awaitPrompt("❯ echo kpt").enter("e").awaitLine("kept");
    assertThat(repl.screen()).doesNotContain("apie", "kpt");
  }

  @Test
  void arrowsMoveThroughTheCompletions() {
    Tmux repl = repl("").type("bu").press("Tab").await("Compile it").await("Pack it");
    repl.press("Down").await("❯ build").press("Escape").awaitPrompt("❯ bu");
    repl.press("Tab", "Down", "Right")
        .await("❯ bundle")
        .press("Enter", "Enter")
        .awaitLine("packed");
    repl.awaitPrompt("❯").type("run deploy ").press("Tab").await("Where to?");
    repl.press("Down", "Right", "Enter", "Enter").awaitLine("went to prod");
  }

  @Test
  void tasksComeFirstAndTheMenuFollowsTheSelection() {
    repl("").press("Tab").await("▸ build").press("Up").await("▸ write");
  }

  @Test
  void aListTallerThanTheScreenScrolls() {
    box.sh("for i in $(seq 100 400); do : > a-file-with-a-long-name-$i; done").ok();
    repl("")
        .type("echo a")
        .press("Tab")
        .await("rows 1 to")
        .press("Down", "Enter", "Enter")
        .awaitLine("a-file-with-a-long-name-101");
  }

  @Test
  void thePromptShowsTheVirtualenvAndTheTimeOfASlowLine() {
    Tmux repl = repl("VIRTUAL_ENV=/somewhere/.venv").awaitPrompt("[.venv] ❯");
    repl.enter("sleep 2").awaitPrompt("s ❯").enter("true").awaitPrompt("[.venv] ❯");
  }

  @Test
  void aMistypedAliasGetsASuggestion() {
    repl("").enter("alias shipit=build; shpiit").await("Did you mean `shipit`?");
  }
}
