package jog.core.store;

import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplHistoryTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  private static final String FILE = "~/.local/state/jog/history/af63dc4c8601ec8c";
  private static final String HEADER = "# jog history 1 a\n";

  @Test
  void writesOneJsonStringPerLine() {
    assertThat(history().lines()).isEmpty();
    history().add("ls");
    history().add("echo \"a\nb\"");
    assertThat(project.read(FILE)).isEqualTo(HEADER + "\"ls\"\n\"echo \\\"a\\nb\\\"\"\n");
    assertThat(history().lines()).containsExactly("ls", "echo \"a\nb\"");
    history().clear();
    assertThat(project.read(FILE)).isEqualTo(HEADER);
  }

  @Test
  void skipsDamagedLinesAndDoesNotContinueAPartialOne() {
    project.write(FILE, HEADER + "\"good\"\r\n\n\"bad \\q\"\nunquoted\n\"parti");
    history().add("next");
    assertThat(history().lines()).containsExactly("good", "next");
  }

  @Test
  void trimsALargeFileToItsLastFiveThousandLines() {
    project.write(FILE, HEADER + "\"" + "x".repeat(1 << 20) + "\"\n" + "\"old\"\n".repeat(5000));
    history().add("new");
    assertThat(project.read(FILE)).isEqualTo(HEADER + "\"old\"\n".repeat(5000) + "\"new\"\n");
    assertThat(history().lines()).hasSize(5000).endsWith("old", "new");
  }

  @Test
  void aNewerFormatIsRefusedAndNotChanged() {
    project.write(FILE, "# jog history 2 a\n");
    StoreProblem expected = new StoreProblem.NewerFormat("2");
    assertThat(detailOf(history()::lines)).isEqualTo(expected);
    assertThat(detailOf(history()::clear)).isEqualTo(expected);
    assertThat(detailOf(() -> history().add("ls"))).isEqualTo(expected);
    assertThat(project.read(FILE)).isEqualTo("# jog history 2 a\n");
  }

  private ReplHistory history() {
    return new ReplHistory(project.host(), Path.of("a"));
  }
}
