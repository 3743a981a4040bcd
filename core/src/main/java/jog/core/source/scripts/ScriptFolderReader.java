package jog.core.source.scripts;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.PrefixedTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code scripts}. */
public final class ScriptFolderReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.SCRIPTS;
  }

  @Override
  public List<String> fileNames() {
    return List.of("scripts");
  }

  @Override
  public boolean marksProject() {
    return false;
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return new PrefixedTasks(kind(), file).toFile();
  }
}
