package jog.tui.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import jog.core.text.Console;
import jog.core.text.Line;
import jog.tui.MemoryTerminal;
import org.jline.terminal.Attributes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class TtyTest {
  private static final Set<Attributes.LocalFlag> ORIGINAL_FLAGS =
      Set.of(Attributes.LocalFlag.ECHO, Attributes.LocalFlag.ICANON);

  /** Closes with what the action returns, on the first event of any kind. */
  private record ActionPage<R>(Supplier<R> action) implements Page<R> {
    @Override
    public Transition<R> update(KeyEvent event, Size size) {
      return new Transition.Done<>(action.get());
    }

    @Override
    public Frame view(Size size) {
      return Frame.withoutCursor(List.of());
    }

    @Override
    public boolean isLive() {
      return true;
    }
  }

  private final TestProject files;

  TtyTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  private MemoryTerminal terminal(String keys) {
    return new MemoryTerminal(files.env("TERM", "xterm").host(), keys);
  }

  @ParameterizedTest
  @CsvSource({
    "LINUX,xterm,false",
    "LINUX,dumb,true",
    "LINUX,'',true",
    "WINDOWS,'',false",
    "WINDOWS,dumb,true"
  })
  void aTerminalWithoutATypeIsDumbExceptOnWindows(Os os, String type, boolean dumb) {
    Host host = files.os(os).env("TERM", type).host();
    assertThat(new Tty(host, TestConsole.terminal().console()).isDumb()).isEqualTo(dumb);
  }

  @Test
  void screensGoToStandardErrorWhenOutputIsPiped() {
    Console piped = TestConsole.piped().console();
    Console terminal = TestConsole.terminal().console();
    assertThat(new Tty(files.host(), piped).display()).isSameAs(piped.err());
    assertThat(new Tty(files.host(), terminal).display()).isSameAs(terminal.out());
  }

  @Test
  void showsAPageOnTheAlternateScreen() {
    MemoryTerminal terminal = terminal("x");
    assertThat(terminal.tty().show(FixedPage.of(Line.of("hello")))).isEqualTo(KeyEvent.typed("x"));
    assertThat(terminal.output())
        .containsSubsequence("\033[?1049h", "hello")
        .endsWith("\033[?1049l");
  }

  @Test
  void aResultWithoutAPageLeavesTheScreenAlone() {
    MemoryTerminal terminal = terminal("");
    assertThat(terminal.tty().show(new Transition.Done<>(7))).isEqualTo(7);
    assertThat(terminal.output()).isEmpty();
  }

  @Test
  void theEndOfTheInputReachesThePageAsCtrlC() {
    assertThat(terminal("").tty().show(FixedPage.of())).isEqualTo(KeyEvent.ctrl('c'));
  }

  @Test
  void pagesRunInRawMode() {
    MemoryTerminal terminal = terminal("x");
    assertThat(terminal.tty().show(new ActionPage<>(terminal::localFlags))).isEmpty();
    assertThat(terminal.localFlags()).isEqualTo(ORIGINAL_FLAGS);
  }

  @Test
  void aFailingPageStillRestoresTheTerminal() {
    MemoryTerminal terminal = terminal("x");
    Page<String> failing =
        new ActionPage<>(
            () -> {
              throw new IllegalStateException("bug");
            });
    assertThatThrownBy(() -> terminal.tty().show(failing)).hasMessage("bug");
    assertThat(terminal.localFlags()).isEqualTo(ORIGINAL_FLAGS);
    assertThat(terminal.output()).endsWith("\033[?1049l");
  }

  @Test
  void readingASecretTurnsOffOnlyTheEcho() {
    MemoryTerminal terminal = terminal("");
    assertThat(terminal.tty().withoutEcho(terminal::localFlags))
        .containsExactly(Attributes.LocalFlag.ICANON);
    assertThat(terminal.localFlags()).isEqualTo(ORIGINAL_FLAGS);
    assertThat(terminal.output()).isEqualTo("\n");
  }

  @Test
  void editingEndsWithBracketedPasteOff() {
    MemoryTerminal terminal = terminal("");
    assertThat(terminal.tty().inRawMode(terminal::localFlags)).isEmpty();
    assertThat(terminal.localFlags()).isEqualTo(ORIGINAL_FLAGS);
    assertThat(terminal.output()).isEqualTo("\033[?2004l");
  }

  @ParameterizedTest
  @CsvSource({"0,false", "128,false", "130,true"})
  void aCommandsModesAreUndoneOnlyIfASignalEndedIt(int status, boolean echoes) {
    MemoryTerminal terminal = terminal("");
    terminal
        .tty()
        .runCommand(
            () -> {
              terminal.device().echo(false);
              return status;
            });
    assertThat(terminal.device().echo()).isEqualTo(echoes);
  }

  @ParameterizedTest
  @CsvSource({"100,30,100,30", "0,30,80,24", "100,0,80,24"})
  void anUnknownSizeIs80By24(int columns, int rows, int expectedColumns, int expectedRows) {
    MemoryTerminal terminal = terminal("");
    terminal.device().setSize(new org.jline.terminal.Size(columns, rows));
    assertThat(terminal.tty().size()).isEqualTo(new Size(expectedColumns, expectedRows));
  }
}
