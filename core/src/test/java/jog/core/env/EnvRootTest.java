package jog.core.env;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvRootTest {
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
          yarn.lock a/bun.lock      | a | the nearest lockfile, bun.lock
          yarn.lock a/b/turbo.json  | . | the nearest lockfile, yarn.lock
          nx.json a/lerna.json      | a | marked by lerna.json
          ../yarn.lock              | . | marked by .git
          a/package.json            | . | marked by .git
          a/package.json/file       | . | marked by .git
          """)
  void prefersALockfileToAMarkerWithinTheRepository(String files, String folder, String reason) {
    for (String file : files.split(" ")) {
      project.write(file, "{}");
    }
    EnvRoot root = find("a/b");
    assertThat(root.folder()).isEqualTo(project.path(folder));
    assertThat(root.reason()).isEqualTo(reason);
  }

  @Test
  void aPackageJsonWithWorkspacesIsAMarker() {
    project.write("a/package.json", "{\"workspaces\": []}");
    assertThat(find("a/b")).isEqualTo(new EnvRoot(project.path("a"), "package.json"));
  }

  @Test
  void withoutAMarkerItIsTheProjectOrElseTheStart() throws IOException {
    Files.delete(project.path(".git"));
    assertThat(find("a/b")).isEqualTo(new EnvRoot(project.root(), ""));
    assertThat(find("~/a")).isEqualTo(new EnvRoot(project.path("~/a"), ""));
    assertThat(find("a").reason()).isEqualTo("the project's folder");
  }

  private EnvRoot find(String start) {
    return EnvRoot.find(project.host(), project.path(start), project.root());
  }
}
