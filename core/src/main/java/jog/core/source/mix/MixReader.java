package jog.core.source.mix;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads a {@code mix.exs} as text. */
public final class MixReader implements SourceReader {
  static final String DEFAULT_NAME = "mix.exs";

  /** Names the file that mix reads instead. */
  static final String FILE_VARIABLE = "MIX_EXS";

  @Override
  public SourceKind kind() {
    return SourceKind.MIX;
  }

  @Override
  public List<String> fileNames() {
    return List.of(DEFAULT_NAME);
  }

  @Override
  public List<Path> filesIn(Host host, Path folder, Predicate<String> present) {
    if (!present.test(DEFAULT_NAME)) {
      return List.of();
    }
    Path chosen = host.resolve(folder, host.nonEmptyEnv(FILE_VARIABLE).orElse(DEFAULT_NAME));
    // Only a file beside it, since tasks run in the folder of the file that jog read.
    boolean isBeside = folder.equals(chosen.getParent()) && host.isFile(chosen);
    return List.of(isBeside ? chosen : folder.resolve(DEFAULT_NAME));
  }

  @Override
  public boolean recognizes(Path file) {
    String name = FilePaths.name(file);
    return name.startsWith("mix") && name.endsWith(".exs");
  }

  @Override
  public boolean isSureToHaveTasks(Host host, Path file) {
    return true;
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return new MixTasks(host, file).collect();
  }
}
