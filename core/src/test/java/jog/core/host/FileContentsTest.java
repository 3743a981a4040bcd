package jog.core.host;

import static jog.core.testing.Refusals.detailOf;
import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import jog.core.problem.CommonProblem;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileContentsTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  @Test
  void refusesWhatIsNotAFile() throws IOException {
    Files.createSymbolicLink(project.path("link"), Path.of("missing"));
    assertThat(problemOf(() -> read("missing")))
        .isEqualTo(
            Problem.error(Location.of(project.path("missing")), new CommonProblem.NoSuchFile()));
    assertThat(detailOf(() -> read(".git"))).isEqualTo(new HostProblem.FolderInsteadOfFile());
    assertThat(detailOf(() -> read("link"))).isEqualTo(new HostProblem.DanglingLink());
  }

  @Test
  void readsSixteenMegabytesButNoMore() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(project.path("big").toFile(), "rw")) {
      file.setLength(16 << 20);
      assertThat(project.host().readBytes(project.path("big")).length).isEqualTo(16 << 20);
      file.setLength((16 << 20) + 1);
      assertThat(detailOf(() -> read("big"))).isEqualTo(new HostProblem.FileTooLarge());
    }
  }

  @Test
  void readsAMillionLinesButNoMore() {
    project.write("most", "\n".repeat(1_000_000) + "x").write("more", "\n".repeat(1_000_001));
    assertThat(read("most").length()).isEqualTo(1_000_001);
    assertThat(detailOf(() -> read("more"))).isEqualTo(new HostProblem.TooManyLines());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void pointsAtTheStartOfAMergeConflict(int line) {
    project.write("file", "\n".repeat(line - 1) + "<<<<<<< HEAD\na\n=======\nb\n>>>>>>> other\n");
    assertThat(problemOf(() -> read("file")))
        .isEqualTo(
            Problem.error(
                new Location(project.path("file"), line, 1), new HostProblem.MergeConflict()));
  }

  @Test
  void oneMarkerIsNotAConflict() {
    project.write("file", "<<<<<<< HEAD\r\n");
    assertThat(read("file")).isEqualTo("<<<<<<< HEAD\n");
  }

  @Test
  void aFailedReadIsRefusedAndPreventsCaching() {
    AccessLog log = new AccessLog(Map.of());
    assertThat(detailOf(() -> FileContents.read(project.path("deleted"), Host.FileKind.FILE, log)))
        .isInstanceOf(CommonProblem.IoFailure.class);
    assertThat(log.isCacheable()).isFalse();
  }

  private String read(String name) {
    return project.host().readText(project.path(name));
  }
}
