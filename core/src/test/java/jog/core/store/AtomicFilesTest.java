package jog.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import jog.core.host.BackgroundTask;
import jog.core.host.FilePaths;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  @Test
  void newFilesAndFoldersArePrivate() throws IOException {
    Path file = project.path("folder/file");
    AtomicFiles.withLock(file, () -> AtomicFiles.replace(file, "text"));
    assertThat(file).hasContent("text");
    assertThat(mode("folder")).isEqualTo("rwx------");
    assertThat(mode("folder/file")).isEqualTo("rw-------");
    assertThat(project.host().list(project.path("folder")))
        .map(FilePaths::name)
        .containsExactly("file", "lock");
  }

  @Test
  void replacingKeepsALinkAndItsTargetsMode() throws IOException {
    project.write("target", "old and long");
    Files.setPosixFilePermissions(
        project.path("target"), PosixFilePermissions.fromString("rwxr-x---"));
    Path link = Files.createSymbolicLink(project.path("link"), Path.of("target"));
    AtomicFiles.writeProjectFile(link, "new".getBytes(UTF_8));
    assertThat(link).isSymbolicLink();
    assertThat(project.read("target")).isEqualTo("new");
    assertThat(mode("target")).isEqualTo("rwxr-x---");
  }

  @Test
  void aNewProjectFileGetsTheUsualMode() throws IOException {
    AtomicFiles.writeProjectFile(project.path("new/file"), new byte[0]);
    Files.createFile(project.path("usual"));
    assertThat(mode("new/file")).isEqualTo(mode("usual"));
  }

  @Test
  void aFailureIsRefusedAndLeavesNoTemporaryFile() {
    Path occupied = project.write("occupied/file", "").path("occupied");
    Problem problem =
        problemOf(
            () -> AtomicFiles.withLock(occupied, () -> AtomicFiles.replace(occupied, "text")));
    assertThat(problem.location()).isEqualTo(Location.of(occupied));
    assertThat(problem.cause()).startsWith("cannot write it: ");
    assertThat(project.host().list(project.root()))
        .map(FilePaths::name)
        .containsExactly(".git", "lock", "occupied");
  }

  @Test
  void threadsTakeTurns() {
    Path file = project.write("file", "").path("file");
    Runnable append =
        () -> {
          for (int i = 0; i < 10; i++) {
            AtomicFiles.withLock(file, () -> Files.writeString(file, Files.readString(file) + "x"));
          }
        };
    BackgroundTask other = BackgroundTask.start(append);
    append.run();
    other.join();
    assertThat(file).hasContent("x".repeat(20));
  }

  private String mode(String name) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(project.path(name)));
  }
}
