package jog.core.source.just;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/** Looks for files where just does. */
final class JustfileSearch {
  /** They match in any case. */
  static final List<String> FILE_NAMES = List.of("justfile", ".justfile");

  private static final List<String> VARIABLES_THAT_CHANGE_THE_SEARCH =
      List.of("JUST_JUSTFILE", "JUST_JUSTFILE_NAME", "JUST_CEILING");

  private JustfileSearch() {}

  /** A folder's justfiles. just refuses to go on if there are several. */
  static List<Path> filesIn(Host host, Path folder) {
    return host.findIgnoringCase(folder, FILE_NAMES);
  }

  /** The justfiles of the nearest folder that has any, from this one upward. */
  static List<Path> nearest(Host host, Path start) {
    for (Path folder : FilePaths.selfAndAncestors(start)) {
      List<Path> files = filesIn(host, folder);
      if (!files.isEmpty()) {
        return files;
      }
    }
    return List.of();
  }

  /** Whether just, started in the current folder, reads this file without being told to. */
  static boolean isFoundByJust(Host host, Path file) {
    for (String name : VARIABLES_THAT_CHANGE_THE_SEARCH) {
      if (host.env(name) != null) {
        return false;
      }
    }
    return nearest(host, host.directory()).equals(List.of(file));
  }

  /**
   * The files that could be a module's.
   *
   * @param path the file or folder that the {@code mod} statement names, if it names one
   */
  static List<Path> moduleFiles(Host host, Path folder, String name, Optional<String> path) {
    Path base = host.resolve(folder, path.orElse(name));
    if (path.isPresent() && host.isFile(base)) {
      return List.of(base);
    }
    List<Path> files = new ArrayList<>();
    if (path.isEmpty() && host.exists(folder.resolve(name + ".just"))) {
      files.add(folder.resolve(name + ".just"));
    }
    if (host.isFolder(base)) {
      if (host.exists(base.resolve("mod.just"))) {
        files.add(base.resolve("mod.just"));
      }
      files.addAll(filesIn(host, base));
    }
    return files;
  }
}
