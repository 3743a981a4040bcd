package jog.core.host;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Formats a path for messages. */
final class DisplayPath {
  private DisplayPath() {}

  /**
   * Returns a relative path if it is inside the current folder, else one that starts with {@code ~}
   * if it is inside the home, else the shorter of the relative and the absolute path.
   *
   * @param home called only when needed, since a cached plan depends on each variable that is read
   */
  static String of(Path path, Path current, Supplier<Optional<Path>> home) {
    if (isInside(path, current)) {
      return path.equals(current) ? "." : current.relativize(path).toString();
    }
    Path homeFolder = home.get().orElse(null);
    if (homeFolder != null && isInside(path, homeFolder)) {
      return path.equals(homeFolder) ? "~" : "~/" + homeFolder.relativize(path);
    }
    String absolute = path.toString();
    if (!Objects.equals(path.getRoot(), current.getRoot())) {
      return absolute;
    }
    String relative = current.relativize(path).toString();
    return !relative.isEmpty() && relative.length() < absolute.length() ? relative : absolute;
  }

  /** The file system's root does not count as a folder here, since it contains everything. */
  private static boolean isInside(Path path, Path folder) {
    return path.startsWith(folder) && folder.getParent() != null;
  }
}
