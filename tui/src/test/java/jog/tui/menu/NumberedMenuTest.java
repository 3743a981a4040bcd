package jog.tui.menu;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import jog.core.testing.TestProject;
import jog.tui.Drafts;
import jog.tui.MemoryTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberedMenuTest {
  private final TestProject files;

  NumberedMenuTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  private static Optional<MenuChoice> pick(MemoryTerminal terminal, MenuModel model) {
    return new NumberedMenu(terminal.tty().display(), terminal.prompter()).pick(model);
  }

  /** Commas separate the typed lines. */
  private MemoryTerminal typing(String lines) {
    return new MemoryTerminal(SampleProjects.shop(files).host(), lines.replace(',', '\n'));
  }

  @Test
  void listsEachLevelWithNumbers() {
    MemoryTerminal terminal = typing("2,q");
    assertThat(pick(terminal, Drafts.menu(files))).isEmpty();
    assertThat(terminal.output())
        .isEqualTo(
            """
        shop
        What now?
          1) build  Compile it
          2) test >  2 tasks
          3) lint >  eslint .
          4) deploy  ship {{region}} {{tag}}
        Number or q to quit: shop > test
        Which kind?
          1) unit  No database
          2) e2e >  1 task
        Number, b for back or q to quit:\s""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1            | make all
      ' build '    | make all
      2,2,1        | playwright one
      2,b,1        | make all
      b,9,nope,,1  | make all
      2,9,1        | jest --fast
      3,1          | eslint .
      3,2          | eslint --fix
      4,2,v1,y     | ship us v1
      """)
  void picksByNumberOrLabel(String typed, String command) {
    assertThat(Drafts.commands(Drafts.picked(pick(typing(typed), Drafts.menu(files)))))
        .containsExactly(command);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "q,1"})
  void quitsOnQAndAtTheEndOfTheInput(String typed) {
    assertThat(pick(typing(typed), Drafts.menu(files))).isEmpty();
  }

  @Test
  void showsProblemsAndTheDryRun() {
    MemoryTerminal terminal = typing("q");
    pick(terminal, Drafts.menu(files.tasks("a: {command: x, descripton: y}")).withDryRun(true));
    assertThat(terminal.output())
        .containsSubsequence("unknown key `descripton`", "project (dry run)\n", "1) a");
  }
}
