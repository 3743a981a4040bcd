package jog.core.source.pixi;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.PrefixedTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code pixi.toml}. */
public final class PixiReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.PIXI;
  }

  @Override
  public List<String> fileNames() {
    return List.of("pixi.toml");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return new PrefixedTasks(kind(), file).toFile();
  }
}
