package jog.tui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import jog.core.plan.PlanDraft;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import jog.tui.editor.FakeLineHandler;
import jog.tui.terminal.Tty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(60)
class UserInterfaceTest {
  private static final String ALTERNATE_SCREEN = "\033[?1049h";

  private final TestProject files;

  UserInterfaceTest(@TempDir Path folder) {
    files =
        new TestProject(folder).tasks("greet: {variables: {name: {}}, command: 'echo {{name}}'}");
  }

  private MemoryTerminal terminal(String type, String keys) {
    return new MemoryTerminal(files.env("TERM", type).host(), keys);
  }

  private static UserInterface ui(MemoryTerminal terminal) {
    return UserInterface.forTerminal(terminal.tty(), terminal.input());
  }

  static List<Arguments> theMenuTakesTheWholeScreenUnlessTheTerminalIsDumb() {
    return List.of(arguments("xterm", "\rAda\r", true), arguments("dumb", "1\nAda\n", false));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void theMenuTakesTheWholeScreenUnlessTheTerminalIsDumb(
      String type, String keys, boolean fullScreen) {
    MemoryTerminal terminal = terminal(type, keys);
    assertThat(Drafts.commands(Drafts.picked(ui(terminal).picker().pick(Drafts.menu(files)))))
        .containsExactly("echo Ada");
    assertThat(terminal.output().contains(ALTERNATE_SCREEN)).isEqualTo(fullScreen);
  }

  @ParameterizedTest
  @CsvSource({"xterm, true", "dumb, false"})
  void questionsTakeTheWholeScreenUnlessTheTerminalIsDumb(String type, boolean fullScreen) {
    MemoryTerminal terminal = terminal(type, "Ada\r\n");
    PlanDraft draft = Drafts.of(files, "greet", Drafts.RUN);
    assertThat(Drafts.commands(ui(terminal).prompter().complete(draft)))
        .containsExactly("echo Ada");
    assertThat(terminal.output().contains(ALTERNATE_SCREEN)).isEqualTo(fullScreen);
  }

  @ParameterizedTest
  @CsvSource({"xterm, true", "dumb, false"})
  void aDumbTerminalHasNeitherPanesNorJLine(String type, boolean capable) {
    MemoryTerminal terminal = terminal(type, "exit\n");
    FakeLineHandler handler = new FakeLineHandler();
    ui(terminal).editor().readLines(handler);
    assertThat(handler.entered()).containsExactly("exit");
    assertThat(terminal.editorOutput().contains("exit")).isEqualTo(capable);
    assertThat(ui(terminal).panes().canShowPanes()).isEqualTo(capable);
  }

  @Test
  void aLoneConfirmationIsAskedOnOneLine() {
    MemoryTerminal terminal = terminal("xterm", "y\n");
    assertThat(ui(terminal).prompter().confirm("Trust it?")).isTrue();
    assertThat(terminal.output()).isEqualTo("Trust it? [y/N] ");
  }

  @Test
  void theHeightIs24RowsWithoutATerminal() {
    MemoryTerminal terminal = terminal("xterm", "");
    Tty piped = new Tty(files.host(), TestConsole.piped().console());
    assertThat(ui(terminal).rows().getAsInt()).isEqualTo(12);
    assertThat(UserInterface.forTerminal(piped, terminal.input()).rows().getAsInt()).isEqualTo(24);
  }
}
