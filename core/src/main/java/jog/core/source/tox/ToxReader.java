package jog.core.source.tox;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.PrefixedTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code tox.ini}. */
public final class ToxReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.TOX;
  }

  @Override
  public List<String> fileNames() {
    return List.of("tox.ini");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return new PrefixedTasks(kind(), file).toFile();
  }
}
