package jog.core.source.npm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.task.EnvVar;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalProgramsTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  @Test
  void prependsTheExistingBinFoldersNearestFirst() {
    project.write("node_modules/.bin/x", "").write("a/b/node_modules/.bin/y", "");
    String path =
        project.path("a/b/node_modules/.bin")
            + ":"
            + project.path("node_modules/.bin")
            + ":/usr/bin:/bin";

    assertThat(LocalPrograms.pathVariable(project.host(), project.path("a/b")))
        .containsExactly(EnvVar.implicit("PATH", path, "node_modules/.bin"));
  }

  @Test
  void leavesThePathAloneWithoutABinFolder() {
    assertThat(LocalPrograms.pathVariable(project.host(), project.root())).isEmpty();
  }
}
