package jog.core.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilePathsTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  @Test
  void aRootIsItsOwnParentAndName() {
    assertThat(FilePaths.selfAndAncestors(Path.of("/a/b")))
        .map(Path::toString)
        .containsExactly("/a/b", "/a", "/");
    assertThat(FilePaths.parent(Path.of("/"))).isEqualTo(Path.of("/"));
    assertThat(FilePaths.name(Path.of("/"))).isEqualTo("/");
  }

  @Test
  void walksEachFolderOnceUnderItsOwnPathWithLinksLast() throws IOException {
    project.write("b/inner/file", "").write("c/file", "").write("~/outside/file", "");
    Files.createSymbolicLink(project.path("a-duplicate"), Path.of("c"));
    Files.createSymbolicLink(project.path("a-outside"), project.path("~/outside"));
    Files.createSymbolicLink(project.path("b/cycle"), project.root());
    assertThat(
            FilePaths.walkFolders(
                project.host(), project.root(), folder -> !folder.endsWith(".git")))
        .map(folder -> project.root().relativize(folder).toString())
        .containsExactly("", "b", "b/inner", "c", "a-outside");
  }
}
