package jog.core.source.taskfile;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/**
 * Starts Task so that it reads the file that jog read.
 *
 * @param folder the user's, which Task passes on as {@code USER_WORKING_DIR} and {@code PWD}
 */
record TaskfileCommand(Path file, Path folder) {
  /** The words before the task's name. */
  List<String> words(Host host) {
    if (TaskfileReader.defaultFileIn(host, folder).filter(file::equals).isPresent()) {
      return List.of("task");
    }
    // Task reads standard input for `-`.
    boolean isBeside = folder.equals(FilePaths.parent(file)) && !file.endsWith("-");
    return List.of("task", "--taskfile", isBeside ? FilePaths.name(file) : file.toString());
  }
}
