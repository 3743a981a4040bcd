package jog.core.source.maven;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.PrefixedTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code pom.xml}. */
public final class MavenReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.MVN;
  }

  @Override
  public List<String> fileNames() {
    return List.of("pom.xml");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return new PrefixedTasks(kind(), file).toFile();
  }
}
