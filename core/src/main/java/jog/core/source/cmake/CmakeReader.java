package jog.core.source.cmake;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads a {@code CMakeLists.txt} that starts a project, and the presets beside it. */
public final class CmakeReader implements SourceReader {
  static final String LISTS_NAME = "CMakeLists.txt";
  static final String PRESETS_NAME = "CMakePresets.json";
  static final String USER_PRESETS_NAME = "CMakeUserPresets.json";

  @Override
  public SourceKind kind() {
    return SourceKind.CMAKE;
  }

  @Override
  public List<String> fileNames() {
    return List.of(LISTS_NAME);
  }

  @Override
  public boolean recognizes(Path file) {
    return file.endsWith(LISTS_NAME)
        || file.endsWith(PRESETS_NAME)
        || file.endsWith(USER_PRESETS_NAME);
  }

  @Override
  public TaskFile read(Host host, Path file) {
    if (!recognizes(file)) {
      throw new RefusalException(Location.of(file), new CmakeProblem.OtherFileName());
    }
    return CmakeTasks.read(host, file);
  }
}
