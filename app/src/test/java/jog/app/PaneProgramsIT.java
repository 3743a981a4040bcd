package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jog.app.support.Machine;
import jog.app.support.OnEveryMachine;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import jog.app.support.Wait;
import jog.core.text.AnsiParser;
import jog.core.text.Line;
import jog.core.text.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real programs in panes. The terminal is 80 by 24, which leaves 58 by 20 for a pane. */
class PaneProgramsIT {
  private static final String WHEEL_UP = "\033[<64;40;10M";
  private static final String WHEEL_DOWN = "\033[<65;40;10M";

  @RegisterExtension final Sandbox box = new Sandbox();

  private Tmux terminal(String command) {
    box.tasks("task: |\n  " + command + "\nidle: sleep 99");
    return box.terminal(80, 24);
  }

  private static Tmux start(Tmux terminal) {
    return terminal.enter("jog --output panes -p task idle").await("i type");
  }

  private Tmux pane(String command) {
    return start(terminal(command));
  }

  private static void paste(Tmux terminal, String text) {
    terminal.tmux("set-buffer", text, ";", "paste-buffer", "-p", "-d").ok();
  }

  private static String flags(Tmux terminal, String format) {
    return terminal.tmux("display", "-p", format).ok().strip();
  }

  @Test
  @OnEveryMachine
  void aTaskSeesThePanesSizeAtOnceAndAfterZoomAndResize() {
    Tmux terminal =
        pane("stty size; trap 'stty size' WINCH; echo up; while :; do sleep 0.05; done")
            .await("│ up");
    assertThat(terminal.screen()).containsSubsequence("│ 20 58", "│ up").doesNotContain("24 80");
    terminal.type("z").awaitLine("20 78").tmux("resize-window", "-x", "50", "-y", "30").ok();
    terminal.awaitLine("26 48").type("z").await("│ 26 28");
  }

  @Test
  void aServiceThatStartsBeforeTheScreenSeesThePanesSize() {
    box.tasks(
        """
        the-database: {command: 'stty size; echo up; sleep 99', service: {log: up}}
        a: sleep 99
        b: sleep 99
        dev: {needs: the-database, parallel: [a, b]}
        """);
    Tmux terminal = box.terminal(80, 24).enter("jog --output panes dev").await("ready");
    assertThat(terminal.await("i type").type("k").await("│ up").screen())
        .contains("│ 20 50")
        .doesNotContain("restarted");
  }

  @Test
  void viEditsAFileWithArrowsEscapeAndAPaste() {
    Prerequisites.program("vi");
    box.write("notes", "one\ntwo\n");
    Tmux terminal = pane("vi notes; echo left vi").await("│ two").type("i").await("TYPING");
    terminal.press("Down").type("A 日本");
    paste(terminal, " pasted");
    terminal.await("│ two 日本 pasted");
    Wait.until(
        () -> flags(terminal, "#{cursor_flag} #{cursor_x} #{cursor_y}").equals("1 36 3"),
        terminal::screen);
    terminal.press("Escape").enter(":wq").await("│ left vi").await("task has ended");
    assertThat(box.read("notes")).isEqualTo("one\ntwo 日本 pasted\n");
    assertThat(terminal.screen()).doesNotContain("│ two");
    assertThat(terminal.press("C-z").awaitGone("TYPING").type("q").status()).isEqualTo(130);
  }

  @Test
  void lessTakesArrowsTheWheelAndASearch() {
    Prerequisites.program("less");
    box.write(
        "list",
        IntStream.range(1, 200).mapToObj(i -> "item " + i + ".\n").collect(Collectors.joining()));
    pane("less list")
        .await("item 19.")
        .type("i")
        .press("Down")
        .await("item 20.")
        .type(WHEEL_DOWN)
        .await("item 23.")
        .enter("/m 150")
        .await("item 168.")
        .type("q")
        .await("✓ task");
  }

  @Test
  void topDrawsItsScreenAndQuitsAtAKey() {
    Prerequisites.program("top");
    pane("top -d 0.2").await("PID").await("│ top - ").type("iq").await("✓ task");
  }

  @Test
  void aPythonServerShowsItsLinesAndStopsAtCtrlC() {
    Prerequisites.program("python3");
    pane("python3 -m http.server 0 --bind 127.0.0.1")
        .await("│ Serving HTTP on 127.0.0.1")
        .type("i")
        .press("C-c")
        .await("Keyboard interrupt received")
        .await("● idle")
        .press("C-z")
        .type("r")
        .await("── restarted ──");
  }

  @Test
  void coloursWideCharactersAndProgressShowAsPrinted() {
    box.write(
        "output",
        "\033[31mred\033[m \033[38;2;1;2;3mtrue\033[m \033[9mgone\033[m\n"
            + "日本語🚀e\u0301|\n 10%\r100%\n"
            + "字".repeat(30));
    Tmux terminal = pane("cat output").await("✓ task").await("│ 字\n");
    assertThat(terminal.screen())
        .contains("│ 日本語🚀e\u0301|\n", "│ 100%\n", "│ " + "字".repeat(29) + "\n")
        .doesNotContain(" 10%");
    List<Line.Span> spans =
        AnsiParser.parse(terminal.tmux("capture-pane", "-pe").ok(), Style.PLAIN).line().spans();
    assertThat(spans)
        .contains(
            new Line.Span("red", Style.colour(1)),
            new Line.Span("true", Style.colour(Style.RGB | 0x010203)),
            new Line.Span("gone", Style.PLAIN.with(Style.STRIKETHROUGH_BIT)));
  }

  @Test
  void whatATaskPrintsCannotReachTheRealTerminal() {
    List<String> sequences =
        List.of(
            "\033]2;stolen\007",
            "\033]52;c;c3RvbGVu\007",
            "\033]4;1;#00ff00\007",
            "\033Ptmux;\033\033]2;stolen\007\033\\",
            "\033[?1003h",
            "\033[?1h",
            "\033[?5h",
            "\033[2;5r",
            "\033[>1u",
            "\033[3 q",
            "\033[8;5;5t",
            "\033[3J",
            "\033=",
            "\033(0",
            "\u009D",
            "\007");
    box.write("output", String.join("", sequences) + "\033(B\033[9Hprinted");
    Tmux terminal = terminal("cat output; exit 1");
    String modes = "#{pane_title} #{mouse_any_flag} #{keypad_cursor_flag} #{scroll_region_lower}";
    String before = flags(terminal, modes);
    terminal.tmux("pipe-pane", "cat > '" + box.path("received") + "'").ok();

    // The end of a failed task's output is also printed after the panes.
    start(terminal).await("✗ task").await("printed").type("q").awaitLine("printed");
    assertThat(terminal.status()).isEqualTo(1);
    Wait.until(() -> box.read("received").contains("status1=1"), () -> box.read("received"));
    assertThat(box.read("received")).doesNotContain(sequences).doesNotContain("stolen");
    assertThat(flags(terminal, modes)).isEqualTo(before);
  }

  @Test
  void theWheelScrollsAClickSelectsAndCCopies() {
    Tmux terminal = terminal("seq 100");
    terminal.tmux("set", "-g", "set-clipboard", "on").ok();
    start(terminal).await("✓ task").type(WHEEL_UP).await("line 99 of 101");
    terminal.type("c").await("Copied 101 lines");
    assertThat(terminal.tmux("show-buffer").ok()).startsWith("$ seq 100\n1\n").endsWith("\n100");
    terminal.type("\033[<0;6;5M\033[<0;6;5m").await("▸ ● idle");
  }

  @Test
  void theMouseSettingLeavesTheMouseToTheTerminal() {
    Tmux terminal = terminal("cat");
    box.jog("--setting", "mouse=false").ok();
    start(terminal).await("● task").type("i").await("TYPING");
    assertThat(flags(terminal, "#{mouse_any_flag}")).isEqualTo("0");
  }

  @Test
  void aPasteIsNeverTakenForCommands() {
    Tmux terminal = pane("cat > pasted").await("● task");
    paste(terminal, "xq\n");
    terminal.await("Press i first").type("i").await("all other keys go to task");
    String text = "a long line of text é\n".repeat(500);
    paste(terminal, text);
    terminal.press("C-d").await("✓ task");
    assertThat(box.read("pasted")).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/dev/ptmx", "/dev/pts"})
  void withoutPseudoTerminalsAPaneHasPipesAndSaysSo(String hidden) {
    Machine.hide(box, hidden);
    pane("test -t 1 || echo piped; echo second; sleep 99")
        .await("│ piped")
        .await("│ second")
        .await("no terminal, only pipes")
        .type("i")
        .await("Cannot type: no pseudo-terminal");
  }
}
