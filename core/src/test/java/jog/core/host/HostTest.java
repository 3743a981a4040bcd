package jog.core.host;

import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  @Test
  void tellsWhatIsAtAPath() throws IOException {
    project.write("file", "");
    Files.createSymbolicLink(project.path("link"), Path.of("file"));
    Files.createSymbolicLink(project.path("dangling"), Path.of("missing"));
    Host host = project.host();
    assertThat(
            Stream.of("file", "link", ".git", "dangling", "missing", "/dev/null")
                .map(name -> host.fileKind(project.path(name))))
        .containsExactly(
            Host.FileKind.FILE,
            Host.FileKind.FILE,
            Host.FileKind.FOLDER,
            Host.FileKind.DANGLING_LINK,
            Host.FileKind.ABSENT,
            Host.FileKind.OTHER);
    assertThat(host.exists(project.path("dangling"))).isFalse();
    assertThat(host.isRepositoryRoot(project.root())).isTrue();
    assertThat(host.isRepositoryRoot(project.home())).isFalse();
  }

  @Test
  void startingElsewhereMovesTheUserButWorkingElsewhereDoesNot() throws IOException {
    project.write("real/file", "");
    Path link = Files.createSymbolicLink(project.path("link"), Path.of("real"));
    Host started = project.host().startedIn(link);
    Host working = project.host().workingIn(link);
    assertThat(started.directory()).isEqualTo(project.path("real"));
    assertThat(working.directory()).isEqualTo(project.path("real"));
    assertThat(started.displayPath(project.path("real/file"))).isEqualTo("file");
    assertThat(working.displayPath(project.path("real/file"))).isEqualTo("real/file");
    assertThat(detailOf(() -> project.host().startedIn(project.path("real/file"))))
        .isEqualTo(new HostProblem.NoSuchFolder(project.path("real/file")));
  }

  @Test
  void addsAndRemovesVariablesInACopy() {
    Host host = project.env("A", "1").env("B", "2").host();
    Host changed = host.withEnv(Map.of("A", "")).withoutEnv(List.of("B"));
    assertThat(changed.env("A")).isEmpty();
    assertThat(changed.nonEmptyEnv("A")).isEmpty();
    assertThat(changed.hasNonEmptyEnv("A")).isFalse();
    assertThat(changed.env("B")).isNull();
    assertThat(host.nonEmptyEnv("A")).contains("1");
    assertThat(host.hasNonEmptyEnv("B")).isTrue();
  }

  @Test
  void variableNamesIgnoreCaseOnlyOnWindows() {
    assertThat(project.env("Name", "x").host().env("NAME")).isNull();
    assertThat(project.os(Os.WINDOWS).host().env("NAME")).isEqualTo("x");
  }

  @Test
  void windowsTakesTheHomeFromUserProfile() {
    assertThat(project.env("USERPROFILE", "/profile").os(Os.WINDOWS).host().home())
        .contains(Path.of("/profile"));
  }

  @Test
  void resolvesPathsFromTheDirectoryOrTheHome() {
    Host host = project.host();
    assertThat(host.resolve("a/../b")).isEqualTo(project.path("b"));
    assertThat(host.resolve("~")).isEqualTo(project.home());
    assertThat(host.resolve("~/a")).isEqualTo(project.path("~/a"));
    assertThat(host.resolve("~a")).isEqualTo(project.path("~a"));
    assertThat(detailOf(() -> host.resolve("a\0"))).isEqualTo(new HostProblem.InvalidPath("a\0"));
    assertThat(detailOf(() -> project.env("HOME", "relative").host().resolve("~/a")))
        .isEqualTo(new HostProblem.NoHomeForTilde());
  }

  @Test
  void listsAFolderByNameAndAnythingElseAsEmpty() {
    Host host = project.write("d/b", "").write("d/c", "").write("d/a", "").host();
    assertThat(host.list(project.path("d"))).map(FilePaths::name).containsExactly("a", "b", "c");
    assertThat(host.list(project.path("d/a"))).isEmpty();
    assertThat(host.list(project.path("missing"))).isEmpty();
  }

  @Test
  void looksUpNamesInAFolder() {
    Host host = project.write("a", "").write("d/b", "").host();
    assertThat(Stream.of("a", "b", "d/b", "d/c", "e/b").filter(host.nameLookup(project.root())))
        .containsExactly("a", "d/b");
    assertThat(host.nameLookup(project.path("missing"))).rejects("a");
  }

  @Test
  void aFileIsForeignOnlyIfAnotherUserOwnsItInAFolderThatAllCanWrite() throws IOException {
    Path file = project.write("shared/file", "").path("shared/file");
    Files.setPosixFilePermissions(file.getParent(), PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThat(project.os(Os.current()).host().isForeignInSharedFolder(file)).isFalse();

    assumeTrue(System.getProperty("user.name").equals("root"), "only root can give a file away");
    Files.setAttribute(file, "unix:uid", 12345);
    assertThat(project.host().isForeignInSharedFolder(file)).isTrue();
    assertThat(project.os(Os.MACOS).host().isForeignInSharedFolder(file)).isTrue();
    assertThat(project.os(Os.WINDOWS).host().isForeignInSharedFolder(file)).isFalse();
    Files.setPosixFilePermissions(file.getParent(), PosixFilePermissions.fromString("rwxrwxr-x"));
    assertThat(project.os(Os.current()).host().isForeignInSharedFolder(file)).isFalse();
  }
}
