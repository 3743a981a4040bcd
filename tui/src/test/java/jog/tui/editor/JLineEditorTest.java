package jog.tui.editor;

import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.TAB;
import static jog.tui.Keys.ctrl;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import jog.core.host.Host;
import jog.core.testing.TestProject;
import jog.tui.MemoryTerminal;
import org.jline.terminal.Attributes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class JLineEditorTest {
  private final FakeLineHandler handler = new FakeLineHandler();
  private final Host host;

  JLineEditorTest(@TempDir Path folder) {
    host = new TestProject(folder).env("TERM", "xterm").host();
  }

  private List<String> linesFrom(String... keys) {
    new JLineEditor(new MemoryTerminal(host, String.join("", keys)).tty(), handler).run();
    return handler.entered();
  }

  @Test
  void readsUntilTheSessionEnds() {
    assertThat(linesFrom("one\r", "exit\r", "never\r")).containsExactly("one", "exit");
  }

  @Test
  void ctrlCDiscardsTheLineAndCtrlDLeaves() {
    assertThat(linesFrom("rm", ctrl('c'), "ls\r", ctrl('d'), "never\r")).containsExactly("ls");
  }

  @Test
  void anIncompleteLineContinuesOnTheNext() {
    assertThat(linesFrom("echo \"a\r", "b\"\r")).containsExactly("echo \"a\nb\"");
  }

  @Test
  void backslashesAndExclamationMarksArePassedOnUnchanged() {
    handler.history.add("earlier");
    assertThat(linesFrom("echo !! a\\ b\r")).containsExactly("echo !! a\\ b");
  }

  @Test
  void theHistorySkipsRepeatedLines() {
    handler.history.addAll(List.of("first", "second", "second"));
    assertThat(linesFrom(ctrl('p'), ctrl('p'), ENTER)).containsExactly("first");
  }

  @Test
  void onlyTheHandlerAddsToTheHistory() {
    handler.history.add("public");
    assertThat(linesFrom("secret\r", ctrl('p'), ENTER)).containsExactly("secret", "public");
  }

  @Test
  void movingPastTheEndAcceptsTheSuggestionFromTheHistory() {
    handler.history.add("deploy prod");
    assertThat(linesFrom("dep", ctrl('e'), ENTER)).containsExactly("deploy prod");
  }

  @Test
  void movingInsideTheLineDoesNotAcceptTheSuggestion() {
    handler.history.add("deploy");
    assertThat(linesFrom("dp", ctrl('a'), ctrl('f'), "e\r")).containsExactly("dep");
  }

  @Test
  void tabCompletesAWordAndEscapesShellSyntax() {
    handler.candidates.add(new LineHandler.Candidate("a;b c", "", "", true));
    assertThat(linesFrom("cat a", TAB, "x\r")).containsExactly("cat a\\;b\\ c x");
  }

  @Test
  void noSpaceFollowsACompletedFolder() {
    handler.candidates.add(new LineHandler.Candidate("src/", "", "", false));
    assertThat(linesFrom("cd s", TAB, "x\r")).containsExactly("cd src/x");
  }

  @Test
  void viKeysCanBeChosen() {
    handler.viKeys = true;
    assertThat(linesFrom("abc", ESC, "0x", ENTER)).containsExactly("bc");
  }

  @Test
  void showsThePromptLiterallyAndRunsCommandsInTheOriginalModes() {
    MemoryTerminal terminal = new MemoryTerminal(host, "exit\r");
    Set<Attributes.LocalFlag> original = terminal.localFlags();
    List<Set<Attributes.LocalFlag>> whileRunning = new ArrayList<>();
    handler.onLine = () -> whileRunning.add(terminal.localFlags());
    new JLineEditor(terminal.tty(), handler).run();
    assertThat(terminal.editorOutput()).contains("100%N> ");
    assertThat(whileRunning).containsExactly(original);
  }
}
