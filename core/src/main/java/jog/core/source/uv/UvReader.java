package jog.core.source.uv;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.PrefixedTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code uv.lock}. */
public final class UvReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.UV;
  }

  @Override
  public List<String> fileNames() {
    return List.of("uv.lock");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return new PrefixedTasks(kind(), file).toFile();
  }
}
