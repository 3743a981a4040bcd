package jog.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.app.testing.TestApp;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the reports show a file's sections, and what its tool will run. */
class SectionsAndDelegationTest {
  private final TestProject project;
  private final TestApp app;

  SectionsAndDelegationTest(@TempDir Path temporary) {
    project = new TestProject(temporary);
    app = new TestApp(project);
    project.write(
        "Makefile",
        """
        help: ; @echo help
        ##@ Build
        lib: ## Compile
        \tcc $(FLAGS) \\
        \t  lib.c
        ##@ Ship
        pack: lib $(DOCS) ## Pack it
        \ttar c lib
        \t@echo done
        ##@ Build
        test: ; check
        """);
  }

  @Test
  void aTerminalGetsEachSectionOnceAsAHeading() {
    assertThat(app.onTerminal().run("--list").out().replaceAll("\033\\[[0-9;]*m", ""))
        .isEqualTo(
            """
            Makefile
              help  make help
             Build
              lib   Compile
              test  make test
             Ship
              pack  Pack it
            """);
  }

  @Test
  void aPipeGetsOneLineForEachTask() {
    assertThat(app.run("--list").out())
        .isEqualTo(
            """
            help  make help
            lib   Compile  [Build]
            pack  Pack it  [Ship]
            test  make test  [Build]
            """);
  }

  @Test
  void theDocsHaveSectionsPrerequisitesAndRecipes() {
    assertThat(app.run("--docs").out())
        .containsSubsequence(
            "- [Build](#build)\n  - [`lib`](#lib): Compile\n  - [`test`](#test)",
            "\n### `help`",
            "\n### Build",
            "\n#### `lib`",
            "\n#### `test`",
            "\n### Ship",
            "- Needs: `lib`, `$(DOCS)`",
            "In turn, `make` runs:\n\n```sh\ntar c lib\n@echo done\n```");
  }

  @Test
  void theDryRunMarksTheRecipeAsTheTools() {
    assertThat(app.run("--dry-run pack V=1").out())
        .isEqualTo(
            """
            pack  Makefile:7
            Pack it
            in   .
            $ make pack 'V=1'
            by   make, as written
                 ├─ needs lib  Makefile:3
                 │  $ cc $(FLAGS) \\
                 │      lib.c
                 └─ needs $(DOCS)
                 │ tar c lib
                 │ @echo done
            """);
    assertThat(app.run("--dry-run lib").out()).contains("     │ cc $(FLAGS) \\\n     │   lib.c\n");
  }

  @Test
  void theDryRunSaysWhyAnUnlistedNameGoesToTheTool() {
    project.write("Makefile", "$(shell ./names):");
    assertThat(app.run("--dry-run other").out())
        .contains("$ make other\nby   make: not listed, but jog does not fully understand");
  }
}
