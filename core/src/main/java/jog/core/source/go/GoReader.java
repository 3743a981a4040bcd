package jog.core.source.go;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.PrefixedTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code go.mod}. */
public final class GoReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.GO;
  }

  @Override
  public List<String> fileNames() {
    return List.of("go.mod");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    PrefixedTasks tasks = new PrefixedTasks(kind(), file);
    tasks.addCommand("build", "Compile every package", List.of("go", "build", "./..."));
    tasks.addCommand("test", "Run the tests", List.of("go", "test", "./..."));
    return tasks.toFile();
  }
}
