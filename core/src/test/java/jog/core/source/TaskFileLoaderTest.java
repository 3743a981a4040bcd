package jog.core.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.store.Config;
import jog.core.store.TrustStore;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;
import jog.core.task.ToolBehavior;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskFileLoaderTest {
  /** Claims that reading runs the file, and counts how often it is read. */
  private static final class CodeReader implements SourceReader {
    private int reads;

    @Override
    public SourceKind kind() {
      return SourceKind.ACHE;
    }

    @Override
    public List<String> fileNames() {
      return List.of("tasks.js");
    }

    @Override
    public List<Path> codeFiles(Host host, Path file) {
      return List.of(file);
    }

    @Override
    public TaskFile read(Host host, Path file) {
      reads++;
      return TaskFile.of(kind(), file, List.of());
    }
  }

  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  @Test
  void trustUnlocksASourceUntilItIsEdited() {
    Path file = project.write("tasks.js", "one").path("tasks.js");
    assertThat(runsCode(LoadOptions.DEFAULT)).isFalse();
    new TrustStore(project.host()).grant(file, List.of(file));
    assertThat(runsCode(LoadOptions.DEFAULT)).isTrue();
    project.write("tasks.js", "two");
    assertThat(runsCode(LoadOptions.DEFAULT)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"true, true, true", "true, false, false", "false, true, false"})
  void onlyARunThatNamesTheSourceNeedsNoTrust(boolean named, boolean running, boolean expected) {
    project.write("tasks.js", "one");
    Optional<SourceKind> source = named ? Optional.of(SourceKind.ACHE) : Optional.empty();
    assertThat(
            runsCode(
                new LoadOptions(
                    Optional.empty(), source, List.of(), ToolBehavior.JOG, running, Set.of())))
        .isEqualTo(expected);
  }

  private boolean runsCode(LoadOptions options) {
    CodeReader reader = new CodeReader();
    Host host = project.host();
    new TaskFileLoader(host, new Config(host), options, TaskFileLoader.Mode.CHECK)
        .load(reader, project.path("tasks.js"));
    return reader.reads > 0;
  }
}
