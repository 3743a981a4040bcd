package jog.core.source.gradle;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads a Gradle project's build script, or its settings if it has none. */
public final class GradleReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.GRADLE;
  }

  @Override
  public List<String> fileNames() {
    return List.of("build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");
  }

  @Override
  public boolean isSureToHaveTasks(Host host, Path file) {
    return true;
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return GradleTasks.read(host, file);
  }
}
