package jog.core.source.cargo;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads a {@code Cargo.toml}, and the aliases that apply in its folder. */
public final class CargoReader implements SourceReader {
  static final String MANIFEST = "Cargo.toml";

  @Override
  public SourceKind kind() {
    return SourceKind.CARGO;
  }

  @Override
  public List<String> fileNames() {
    return List.of(MANIFEST);
  }

  @Override
  public boolean isSureToHaveTasks(Host host, Path file) {
    return true;
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return CargoTasks.read(host, file);
  }
}
