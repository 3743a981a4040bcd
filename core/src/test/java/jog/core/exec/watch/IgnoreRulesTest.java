package jog.core.exec.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IgnoreRulesTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          dist          | true
          a/dist        | false
          a/x.log       | true
          a/keep.log    | false
          a/local.log   | false
          a/b/tmp       | true
          a/own         | true
          own           | false
          a/cache       | false
          b/cache       | true
          §#note§       | false
          {x,y}         | true
          x             | false
          excluded      | true
          included      | false
          outside       | false
          src/a.js      | false
          src/.a.js.swp | true
          src/a.js~     | true
          node_modules  | true
          """)
  void followsGitAndIgnoresEditorsFiles(String path, boolean ignored) {
    project
        .write(
            ".gitignore",
            "#note\n\n/dist/\n*.log \n!keep.log\na/**/tmp\ncache/\n[z-a]\n{x,y}\n!included\n")
        .write("a/.gitignore", "own\n!local.log")
        .write(".git/info/exclude", "excluded\nincluded")
        .write("../.gitignore", "outside")
        .write("a/cache", "a file");
    String file = path.equals("dist") || path.equals("b/cache") ? path + "/file" : path;
    assertThat(WatchedFiles.of(project.write(file, "")).contains(file)).isEqualTo(!ignored);
  }

  @Test
  void brokenFilesOfGitStopNothing() {
    project
        .write(".gitignore", "<<<<<<< ours\na\n=======\n!\n/\n!/\n>>>>>>> theirs\n")
        .write(".git/config", "[include]\npath = config\npath = \0\n= [\n[x \"\\")
        .write("a", "")
        .write("b", "");
    assertThat(WatchedFiles.of(project)).containsExactly("b");
  }
}
