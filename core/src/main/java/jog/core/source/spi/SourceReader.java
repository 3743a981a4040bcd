package jog.core.source.spi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads one kind of file. A new source implements this and is listed in {@code ReaderRegistry}. */
public interface SourceReader {
  SourceKind kind();

  /** The paths that it looks for in a folder, in order of precedence. */
  List<String> fileNames();

  /**
   * The files to read in a folder, in order of precedence.
   *
   * @param present tests whether the folder contains a name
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

  /** Whether a file that {@code --file} names is of this kind, going by its name. */
  default boolean recognizes(Path file) {
    return fileNames().stream().anyMatch(file::endsWith);
  }

  /** A reader for what the files in a folder inherit from a folder above, such as a workspace's. */
  default Optional<SourceReader> readerAbove(Host host, Path folder) {
    return Optional.empty();
  }

  /** False if its files are found in folders that are no projects too, as {@code bin} is. */
  default boolean marksProject() {
    return true;
  }

  /** Whether a file has tasks, if that is far cheaper to tell than by reading it; else false. */
  default boolean isSureToHaveTasks(Host host, Path file) {
    return false;
  }

  /** Whether it reads all its files in one folder, and not only the first. */
  default boolean readsAllFiles() {
    return false;
  }

  /**
   * Reads a file, running no code but that of {@link #codeFiles}.
   *
   * @throws RefusalException if the file cannot be used
   */
  TaskFile read(Host host, Path file);

  /** Reads for {@code --check}: adds lint warnings, and returns tasks even if there are errors. */
  default TaskFile readForCheck(Host host, Path file) {
    return read(host, file);
  }

  /** The files that reading this one would run, which the user has to trust first. */
  default List<Path> codeFiles(Host host, Path file) {
    return List.of();
  }

  /**
   * Whether its file in the home folder applies to every project, instead of marking a project
   * root.
   */
  default boolean isPersonalAtHome() {
    return false;
  }
}
