package jog.core.source.procfile;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code Procfile.dev} and {@code Procfile}. */
public final class ProcfileReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.PROC;
  }

  /** The first is the one for a developer's machine, and reading it adds the second. */
  @Override
  public List<String> fileNames() {
    return List.of("Procfile.dev", "Procfile");
  }

  @Override
  public boolean recognizes(Path file) {
    String name = FilePaths.name(file);
    return name.equals("Procfile") || name.startsWith("Procfile.");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Path plain = file.resolveSibling("Procfile");
    boolean hasBoth = file.endsWith("Procfile.dev") && host.isFile(plain);
    return ProcfileTasks.create(host, hasBoth ? List.of(file, plain) : List.of(file));
  }
}
