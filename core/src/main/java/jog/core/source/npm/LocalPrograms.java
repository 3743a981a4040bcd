package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.host.Walk;
import jog.core.task.EnvVar;

/** The programs that a Node project has installed for itself. */
public final class LocalPrograms {
  private LocalPrograms() {}

  /** {@code node_modules/.bin} of the folder and of each above it, existing or not. */
  static List<Path> folders(Path start) {
    List<Path> folders = new ArrayList<>();
    for (Path folder : Walk.up(start)) {
      folders.add(folder.resolve("node_modules").resolve(".bin"));
    }
    return folders;
  }

  /** A PATH that starts with those that exist; nothing where none does. */
  public static List<EnvVar> installed(Host host, Path start) {
    List<Path> existing = folders(start);
    existing.removeIf(folder -> !host.isFolder(folder) || host.isPlanted(Walk.parent(folder)));
    return existing.isEmpty()
        ? List.of()
        : List.of(
            EnvVar.routine(
                "PATH", SearchPath.of(host).behind(existing).value(), "node_modules/.bin"));
  }
}
