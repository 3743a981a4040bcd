package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.task.EnvVar;

/** The programs that a Node project has installed for itself. */
public final class LocalPrograms {
  private LocalPrograms() {}

  /** {@code node_modules/.bin} of the folder and of each above it, existing or not. */
  static List<Path> folders(Path start) {
    List<Path> folders = new ArrayList<>();
    for (Path folder : FilePaths.selfAndAncestors(start)) {
      folders.add(folder.resolve("node_modules").resolve(".bin"));
    }
    return folders;
  }

  /** A PATH that starts with those that exist; nothing where none does. */
  public static List<EnvVar> pathVariable(Host host, Path start) {
    List<Path> existing = folders(start);
    existing.removeIf(
        folder -> !host.isFolder(folder) || host.isForeignInSharedFolder(FilePaths.parent(folder)));
    return existing.isEmpty()
        ? List.of()
        : List.of(
            EnvVar.implicit(
                "PATH", SearchPath.of(host).prepend(existing).value(), "node_modules/.bin"));
  }
}
