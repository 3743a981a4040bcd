package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import jog.app.support.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WidgetIT {
  private static final String ANSWER = "it's \"$HOME\" !! a\\\\b\\ 語";

  /** Each gets a prompt of two lines, the harder case for redrawing. */
  enum Shell {
    BASH(
        "bash",
        "bash --norc",
        "PS1='top\\nin> '; eval \"$(jog --widget bash)\"",
        "set -o vi",
        "history"),
    ZSH(
        "zsh",
        "zsh -f",
        "bindkey -e; PS1=$'top\\nin> '; source <(jog --widget zsh)",
        "bindkey -v",
        "fc -ln 1"),
    FISH(
        "fish",
        "fish",
        "function fish_prompt; printf 'top\\nin> '; end; function fish_mode_prompt; end; set fish_autosuggestion_enabled 0; jog --widget fish | source",
        "fish_vi_key_bindings",
        "history");

    private final String program;
    private final String start;
    private final String setUp;
    private final String viMode;
    private final String history;

    Shell(String program, String start, String setUp, String viMode, String history) {
      this.program = program;
      this.start = start;
      this.setUp = setUp;
      this.viMode = viMode;
      this.history = history;
    }
  }

  @RegisterExtension final Sandbox box = new Sandbox();

  private Tmux start(Shell shell, String moreSetUp) {
    Prerequisites.program(shell.program);
    box.tasks(
            """
            plain: {description: Asks nothing, command: 'true'}
            save: {variables: {text: 'Which text?'}, command: 'printf %s {{text}} >saved'}
            """)
        .write("../home/.local/share/fish/generated_completions/none", "");
    Tmux terminal =
        box.terminal()
            .enter(shell.start)
            .enter(shell.setUp + "; " + moreSetUp + "; clear; echo ready");
    return awaitScreen(terminal, "ready", "top", "in>");
  }

  private static Tmux awaitScreen(Tmux terminal, String... lines) {
    Wait.until(
        () ->
            terminal
                .screen()
                .strip()
                .lines()
                .map(String::stripTrailing)
                .toList()
                .equals(List.of(lines)),
        () -> List.of(lines) + " as this screen:\n" + terminal.screen());
    return terminal;
  }

  private static Tmux openMenu(Tmux terminal) {
    return terminal.press("M-j").await("Asks nothing");
  }

  @ParameterizedTest
  @EnumSource(Shell.class)
  void theLineWaitsOnThePromptRunsUnchangedAndLandsInTheHistory(Shell shell) {
    Tmux terminal = openMenu(start(shell, "true")).enter("save").await("Which text?").enter(ANSWER);
    String line = "jog save 'it'\\''s \"$HOME\" !! a'\\\\\\\\'b'\\\\' 語'";

    awaitScreen(terminal, "ready", "top", "in> " + line);
    assertThat(box.path("saved")).doesNotExist();

    terminal.press("Enter");
    Wait.until(() -> box.read("saved").equals(ANSWER), terminal::screen);
    terminal.awaitPrompt("in>").enter(shell.history + " >lines");
    Wait.until(() -> box.read("lines").contains(line), () -> line + " in " + box.read("lines"));
  }

  @ParameterizedTest
  @EnumSource(Shell.class)
  void itInsertsAtTheCursorAndCancellingChangesNothing(Shell shell) {
    Tmux terminal =
        start(shell, "true")
            .type("echo 語; ; echo b")
            .press("C-b", "C-b", "C-b", "C-b", "C-b", "C-b", "C-b", "C-b");

    for (String key : List.of("Escape", "C-c")) {
      awaitScreen(openMenu(terminal).press(key), "ready", "top", "in> echo 語; ; echo b");
    }
    awaitScreen(openMenu(terminal).enter("plain"), "ready", "top", "in> echo 語; jog plain; echo b");
    awaitScreen(terminal.type(" x"), "ready", "top", "in> echo 語; jog plain x; echo b");
  }

  @ParameterizedTest
  @EnumSource(Shell.class)
  void itWorksInBothViModes(Shell shell) {
    Tmux terminal = start(shell, shell.viMode);
    awaitScreen(openMenu(terminal).enter("plain"), "ready", "top", "in> jog plain");

    // In command mode the cursor steps back. A key before that would be read as one with Alt.
    terminal.press("Escape");
    Wait.until(
        () -> terminal.tmux("display-message", "-p", "#{cursor_x}").ok().strip().equals("12"),
        terminal::screen);
    awaitScreen(
        openMenu(terminal.press("0")).enter("plain"), "ready", "top", "in> jog plainjog plain");
  }

  @ParameterizedTest
  @EnumSource(Shell.class)
  void anErrorStaysReadableAboveThePrompt(Shell shell) {
    Tmux terminal = start(shell, "true");
    box.write("jog.yml", "options: {}");
    List<String> error = box.jog("--pick").err().lines().map(String::stripTrailing).toList();

    terminal.type("echo kept").press("M-j").await("jog: error").awaitPrompt("\nin> echo kept");

    assertThat(terminal.screen().lines()).startsWith("ready").containsSequence(error);
  }

  @Test
  void theArchiveKeepsWidgetsApartFromCompletions() {
    for (String folder : List.of("share/completions", "share/widgets")) {
      assertThat(Sandbox.INSTALLED.resolve(folder).toFile().listFiles())
          .extracting(File::getName)
          .containsExactlyInAnyOrder("jog.bash", "jog.zsh", "jog.fish");
    }
  }
}
