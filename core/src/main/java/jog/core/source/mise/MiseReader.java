package jog.core.source.mise;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads all the config files and task folders that mise has in one folder, as one file. */
public final class MiseReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.MISE;
  }

  @Override
  public List<String> fileNames() {
    return MisePaths.MARKERS;
  }

  @Override
  public boolean recognizes(Path file) {
    return SourceReader.super.recognizes(file)
        || FilePaths.name(file).matches("\\.?mise\\..+\\.toml");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return MiseTasks.read(host, file);
  }
}
