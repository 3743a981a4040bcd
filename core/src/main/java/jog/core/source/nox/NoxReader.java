package jog.core.source.nox;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code noxfile.py} as text. */
public final class NoxReader implements SourceReader {
  static final String FILE_NAME = "noxfile.py";

  @Override
  public SourceKind kind() {
    return SourceKind.NOX;
  }

  @Override
  public List<String> fileNames() {
    return List.of(FILE_NAME);
  }

  @Override
  public boolean isSureToHaveTasks(Host host, Path file) {
    return true;
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return NoxTasks.read(host, file);
  }
}
