package jog.core.source.spi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.source.ProjectLoader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads one kind of file. A new source is one of these, listed in {@link ProjectLoader}. */
public interface SourceReader {
  SourceKind kind();

  /** The paths that it looks for in a folder, the one that outranks first. */
  List<String> fileNames();

  /**
   * What it would read in a folder.
   *
   * @param present tells whether the folder has a name
   */
  default List<Path> filesIn(Host host, Path folder, Predicate<String> present) {
    List<Path> files = new ArrayList<>();
    for (String name : fileNames()) {
      if ((files.isEmpty() || readsAllFiles()) && present.test(name)) {
        files.add(folder.resolve(name));
      }
    }
    return files;
  }

  /** Whether it reads all its files in one folder, and not only the first. */
  default boolean readsAllFiles() {
    return false;
  }

  /**
   * Throws a {@link RefusalException} if the file cannot be used. It runs no code but that of
   * {@link #codeFiles}.
   */
  TaskFile read(Host host, Path file);

  /** Also finds what does not stop a run, and keeps the tasks of a file that has errors. */
  default TaskFile readForCheck(Host host, Path file) {
    return read(host, file);
  }

  /** The files that reading this one would run, which the user has to trust first. */
  default List<Path> codeFiles(Host host, Path file) {
    return List.of();
  }

  /** Whether the one in the home folder is for every project, and so makes no project itself. */
  default boolean isPersonalAtHome() {
    return false;
  }
}
