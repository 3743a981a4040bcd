package jog.core.source.mix;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.PrefixedTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code mix.exs}. */
public final class MixReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.MIX;
  }

  @Override
  public List<String> fileNames() {
    return List.of("mix.exs");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return new PrefixedTasks(kind(), file).toFile();
  }
}
