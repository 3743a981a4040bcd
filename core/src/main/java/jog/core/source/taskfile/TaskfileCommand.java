package jog.core.source.taskfile;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/** Starts Task so that it reads the file that jog read. */
record TaskfileCommand(Path file, Path userFolder, VariableUsage usage) {
  /** The file's folder, unless the tasks can tell which folder Task was started in. */
  Path folder() {
    Path fileFolder = FilePaths.parent(file);
    boolean mayMatter =
        !userFolder.equals(fileFolder) && (usage.isUsed("USER_WORKING_DIR") || usage.isUsed("PWD"));
    return mayMatter ? userFolder : fileFolder;
  }

  /** The words before the task's name. */
  List<String> words(Host host) {
    Path folder = folder();
    if (TaskfileReader.defaultFileIn(host, folder).filter(file::equals).isPresent()) {
      return List.of("task");
    }
    // Task reads standard input for `-`.
    boolean isBeside = folder.equals(FilePaths.parent(file)) && !file.endsWith("-");
    return List.of("task", "--taskfile", isBeside ? FilePaths.name(file) : file.toString());
  }
}
