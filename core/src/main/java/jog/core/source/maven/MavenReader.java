package jog.core.source.maven;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code pom.xml}. */
public final class MavenReader implements SourceReader {
  static final String DEFAULT_NAME = "pom.xml";

  @Override
  public SourceKind kind() {
    return SourceKind.MVN;
  }

  @Override
  public List<String> fileNames() {
    return List.of(DEFAULT_NAME);
  }

  @Override
  public boolean recognizes(Path file) {
    String name = FilePaths.name(file);
    return name.endsWith(".pom")
        || (name.endsWith(".xml") && (name.startsWith("pom") || name.endsWith("pom.xml")));
  }

  @Override
  public boolean isSureToHaveTasks(Host host, Path file) {
    return true;
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return MavenTasks.read(host, file);
  }
}
