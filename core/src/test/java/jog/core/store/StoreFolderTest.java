package jog.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoreFolderTest {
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
          CONFIG | XDG_CONFIG_HOME | .config
          DATA   | XDG_DATA_HOME   | .local/share
          STATE  | XDG_STATE_HOME  | .local/state
          CACHE  | XDG_CACHE_HOME  | .cache
          """)
  void jogHomeOverridesAnAbsoluteXdgVariableWhichOverridesTheHome(
      StoreFolder folder, String variable, String inHome) {
    assertThat(folder.file(project.env(variable, "relative").host(), "f"))
        .contains(project.path("~/" + inHome + "/jog/f"));
    assertThat(folder.file(project.env(variable, "/xdg").host(), "f"))
        .contains(Path.of("/xdg/jog/f"));
    assertThat(folder.file(project.env("JOG_HOME", "~/all").host(), "f"))
        .contains(project.path("~/all/f"));
  }

  /** The values are FNV's published test vectors. */
  @ParameterizedTest
  @CsvSource({"a,af63dc4c8601ec8c", "foobar,85944171f73967e8"})
  void namesAProjectsFileByItsFnv1aHash(Path folder, String expected) {
    assertThat(StoreFolder.fileNameFor(folder)).isEqualTo(expected);
  }
}
