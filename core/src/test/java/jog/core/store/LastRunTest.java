package jog.core.store;

import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LastRunTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  private static final Path PROJECT = Path.of("a");
  private static final String FILE = "~/.local/state/jog/last/af63dc4c8601ec8c";
  private static final LastRun RUN = new LastRun("build", Path.of("/p"), List.of("build", ""));

  @Test
  void writesFieldsThatEndInNul() {
    assertThat(read()).isEmpty();
    RUN.save(project.host(), PROJECT);
    assertThat(project.read(FILE)).isEqualTo(fields("jog-last-run 1|build|/p|2|build||"));
    assertThat(read()).contains(RUN);
  }

  @Test
  void keepsBytesThatAreNotUtf8() {
    LastRun run = new LastRun("a", Path.of("/p"), List.of("caf\uDCE9\n"));
    run.save(project.host(), PROJECT);
    assertThat(read()).contains(run);
  }

  @ParameterizedTest
  @CsvSource({
    "jog-last-run 1|test|/p|1|test|,test",
    "jog-last-run 1|test|/p|1|te,build",
    "jog-last-run 1|test|/p|2|test|,build",
    "'',build"
  })
  void aCachedPlansRecordCountsIfItIsCompleteUntilTheNextSave(String record, String task) {
    RUN.save(project.host(), PROJECT);
    project.write(FILE + ".kept", fields(record));
    assertThat(read().map(LastRun::task)).contains(task);
    RUN.save(project.host(), PROJECT);
    assertThat(read()).contains(RUN);
  }

  @Test
  void aNewerFormatIsRefusedAndNotOverwritten() {
    project.write(FILE, fields("jog-last-run 2|"));
    RUN.save(project.host(), PROJECT);
    assertThat(detailOf(this::read)).isEqualTo(new StoreProblem.NewerFormat("2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"relative", "/dev/null"})
  void savingWithoutAUsableHomeDoesNothing(String home) {
    RUN.save(project.env("HOME", home).host(), PROJECT);
    assertThat(read()).isEmpty();
  }

  private Optional<LastRun> read() {
    return LastRun.read(project.host(), PROJECT);
  }

  private static String fields(String text) {
    return text.replace('|', '\0');
  }
}
