package jog.core.source.compose;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.PrefixedTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code compose.yaml}. */
public final class ComposeReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.COMPOSE;
  }

  @Override
  public List<String> fileNames() {
    return List.of("compose.yaml");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return new PrefixedTasks(kind(), file).toFile();
  }
}
