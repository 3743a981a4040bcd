package jog.core.source.gradle;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.PrefixedTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code build.gradle}. */
public final class GradleReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.GRADLE;
  }

  @Override
  public List<String> fileNames() {
    return List.of("build.gradle");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return new PrefixedTasks(kind(), file).toFile();
  }
}
