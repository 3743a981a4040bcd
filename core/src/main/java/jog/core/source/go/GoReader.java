package jog.core.source.go;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads a {@code go.mod}, or else a {@code go.work}. */
public final class GoReader implements SourceReader {
  static final String MODULE_FILE = "go.mod";
  static final String WORKSPACE_FILE = "go.work";

  @Override
  public SourceKind kind() {
    return SourceKind.GO;
  }

  @Override
  public List<String> fileNames() {
    return List.of(MODULE_FILE, WORKSPACE_FILE);
  }

  @Override
  public boolean isSureToHaveTasks(Host host, Path file) {
    return file.endsWith(MODULE_FILE);
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return new GoTasks(host, file).collect();
  }
}
