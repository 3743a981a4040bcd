package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.task.EnvVar;

/** Puts the programs in a Node project's {@code node_modules/.bin} folders on the PATH. */
public final class LocalPrograms {
  private LocalPrograms() {}

  /** A PATH that starts with the existing bin folders at or above a folder; empty if none do. */
  public static List<EnvVar> pathVariable(Host host, Path start) {
    List<Path> folders = binFolders(start);
    folders.removeIf(
        folder -> !host.isFolder(folder) || host.isForeignInSharedFolder(FilePaths.parent(folder)));
    return folders.isEmpty()
        ? List.of()
        : List.of(toVariable(SearchPath.of(host).prepend(folders)));
  }

  /** The PATH variable for a search path that includes bin folders. */
  public static EnvVar toVariable(SearchPath path) {
    return EnvVar.implicit("PATH", path.value(), "node_modules/.bin");
  }

  /** The search path that npm builds, which also names the bin folders that do not exist. */
  static SearchPath searchPath(Host host, Path start) {
    return SearchPath.of(host).prepend(binFolders(start));
  }

  static Path binFolder(Path packageFolder) {
    return packageFolder.resolve("node_modules").resolve(".bin");
  }

  /** The bin folders of a folder and of all above it, nearest first. */
  static List<Path> binFolders(Path start) {
    List<Path> folders = new ArrayList<>();
    for (Path folder : FilePaths.selfAndAncestors(start)) {
      folders.add(binFolder(folder));
    }
    return folders;
  }
}
