package jog.core.source;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.task.Source;
import jog.core.task.TaskFile;

/** Reads one kind of file. A new source is one of these, listed in {@link Discovery}. */
public interface Reader {
  Source source();

  /** The paths that it looks for in a folder. Where several are there, the first outranks. */
  List<String> fileNames();

  /** Runs none of the project's code. Throws a {@link Refusal} if the file cannot be used. */
  TaskFile read(Host host, Path file);

  /** Whether the one in the home folder is for every project, and so makes no project itself. */
  default boolean isPersonalAtHome() {
    return false;
  }

  /** Also finds what does not stop a run, and keeps the tasks of a file that has errors. */
  default TaskFile readThoroughly(Host host, Path file) {
    return read(host, file);
  }
}
