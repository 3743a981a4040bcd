package jog.app.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.testing.TestConsole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TaskBuiltInsTest {
  private final TestRepl repl;

  TaskBuiltInsTest(@TempDir Path temporary) {
    repl = new TestRepl(temporary);
    repl.project.tasks(
        """
        build: touch built
        db: {options: {up: echo up}}
        """);
  }

  @Test
  void showPrintsAPlanWithoutRunningIt() {
    assertThat(repl.out("show bui now")).contains("$ touch built now\n");
    assertThat(repl.project.path("built")).doesNotExist();
  }

  @Test
  void showFindsAScriptByItsFileName() {
    repl.project.write(".jog/scripts/hello.js", "");
    assertThat(repl.out("show hello.js")).startsWith("hello  .jog/scripts/hello.js\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"show db", "menu db", "run db"})
  void withoutATerminalASubmenuIsListed(String line) {
    assertThat(repl.out(line)).isEqualTo("db:up  echo up\n");
  }

  @ParameterizedTest
  @CsvSource({"menu, 1", "run db, 1", "menu build, 0"})
  void onATerminalTheMenuOpensForSubmenusOnly(String line, int menus) {
    repl.console = TestConsole.terminal();
    repl.run(line);
    assertThat(repl.user.menus).hasSize(menus);
  }

  @Test
  void againStartsANestedJogEvenInADryRun() {
    repl.installOnly("jog");
    assertThat(repl.captured("again; dry-run on; again"))
        .isEqualTo("jog --quiet --again\njog --quiet --dry-run --again\n");
  }
}
