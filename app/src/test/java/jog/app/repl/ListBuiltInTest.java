package jog.app.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.app.repl.TestRepl.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListBuiltInTest {
  private final TestRepl repl;

  ListBuiltInTest(@TempDir Path temporary) {
    repl = new TestRepl(temporary);
    repl.project.tasks("build: echo built");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "list scripts"})
  void listsTasksByDefault(String line) {
    assertThat(repl.out(line)).isEqualTo("build  echo built\n");
  }

  @Test
  void listsProjects() {
    Path api = repl.addApiProject();
    assertThat(repl.out("list projects")).isEqualTo("api  " + api + "\n");
  }

  @Test
  void listsFilesAndMarksFolders() {
    repl.project.write("sub/a", "").write("sub/b/c", "");
    assertThat(repl.out("list files sub")).isEqualTo("a\nb/\n");
    assertThat(repl.out("cd sub/b; list files")).isEqualTo("c\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list passthrus", "passthru"})
  void listsPassthrusAndMarksMissingOnes(String line) {
    repl.installOnly("cat");
    repl.project.write(
        "~/.nrg.json",
        """
        {"passthru": [{"command": "bat", "description": "Show", "alternatives": ["cat"]},
                      {"command": "fzf", "description": "Pick"}]}
        """);
    assertThat(repl.run(line))
        .isEqualTo(
            new Result(
                0,
                "bat  Show\nfzf  Pick (not installed)\n",
                "Every program on PATH is passed through to the shell.\n"));
  }

  @Test
  void anUnknownSubjectShowsTheUsage() {
    assertThat(repl.problemOf(BuiltIn.LIST, "x"))
        .isEqualTo(new ReplProblem.WrongUsage(BuiltIn.LIST));
  }
}
