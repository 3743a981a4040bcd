package jog.app.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import jog.core.source.LoadOptions;
import jog.core.task.SourceKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationBuiltInsTest {
  private final TestRepl repl;

  NavigationBuiltInsTest(@TempDir Path temporary) {
    repl = new TestRepl(temporary);
    repl.project.tasks("build: echo built").write("sub/file", "").write("@types/file", "");
    repl.addApiProject();
  }

  @ParameterizedTest
  @CsvSource({
    "cd sub, sub",
    "cd sub; cd, .",
    "cd -, .",
    "cd sub; cd ..; cd -, sub",
    "cd @api, ../api",
    "cd @types, @types",
    "use api, ../api",
    "use ../api, ../api",
    "cd sub; use api; cd .; use -, sub",
    "use api; use -; use -, ../api",
    "cd missing, ."
  })
  void theFolderChanges(String line, String folder) {
    assertThat(repl.out(line + "; pwd")).isEqualTo(repl.project.path(folder) + "\n");
  }

  @Test
  void movingInsideAProjectLeavesNoPreviousProject() {
    assertThat(repl.refusal("cd sub; use -"))
        .isEqualTo("jog: error: there is no project to go back to\n");
  }

  @Test
  void aDeletedFolderIsLeftForItsParent() throws IOException {
    repl.out("cd sub");
    Files.delete(repl.project.path("sub/file"));
    Files.delete(repl.project.path("sub"));
    assertThat(repl.out("cwd")).isEqualTo(repl.project.root() + "\n");
  }

  @Test
  void aChosenSourceAppliesOnlyInTheInitialProject() {
    repl.project.write("package.json", "{\"scripts\": {\"lint\": \"eslint\"}}");
    repl.loadOptions = LoadOptions.of(SourceKind.NPM, LoadOptions.DEFAULT.behavior());
    assertThat(repl.dryRun("cd sub; build")).containsExactly("build");
    assertThat(repl.dryRun("use api; serve")).containsExactly("echo api");
  }

  @Test
  void aChosenFileAppliesEverywhere() {
    repl.loadOptions = LoadOptions.DEFAULT.withFile(Optional.of(repl.project.path("jog.yml")));
    assertThat(repl.dryRun("use api; build")).containsExactly("echo built");
  }

  @Test
  void infoDescribesTheProject() {
    repl.project.write(".git/HEAD", "ref: refs/heads/main\n");
    assertThat(repl.out("info").lines())
        .containsExactly(
            "project  project",
            "folder   " + repl.project.root(),
            "branch   main",
            "files    jog.yml",
            "tasks    1",
            "shell    /bin/sh");
  }
}
