package jog.core.source.procfile;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.PrefixedTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code Procfile}. */
public final class ProcfileReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.PROC;
  }

  @Override
  public List<String> fileNames() {
    return List.of("Procfile");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return new PrefixedTasks(kind(), file).toFile();
  }
}
