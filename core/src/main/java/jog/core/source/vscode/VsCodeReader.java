package jog.core.source.vscode;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code .vscode/tasks.json}. */
public final class VsCodeReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.VSCODE;
  }

  @Override
  public List<String> fileNames() {
    return List.of(".vscode/tasks.json");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return new VsCodeTaskFactory(host, file).create();
  }
}
