package jog.core.source.compose;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads a {@code compose.yaml}, with the files that Compose merges into it. */
public final class ComposeReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.COMPOSE;
  }

  @Override
  public List<String> fileNames() {
    return ComposeFiles.DEFAULT_NAMES;
  }

  @Override
  public List<Path> filesIn(Host host, Path folder, Predicate<String> present) {
    return ComposeFiles.in(host, folder, present)
        .map(files -> List.of(files.main()))
        .orElse(List.of());
  }

  @Override
  public boolean recognizes(Path file) {
    String name = FilePaths.name(file);
    return (name.startsWith("compose.")
            || name.startsWith("compose-")
            || name.startsWith("docker-compose")
            || name.contains(".compose."))
        && (name.endsWith(".yaml") || name.endsWith(".yml"));
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return new ComposeTasks(host, file).collect();
  }
}
