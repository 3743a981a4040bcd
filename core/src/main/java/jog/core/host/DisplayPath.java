package jog.core.host;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** The shortest clear way to write a path. */
final class DisplayPath {
  private DisplayPath() {}

  /**
   * @param from the folder that the reader is in
   */
  static String of(Path path, Path from, Supplier<Optional<Path>> homes) {
    if (path.startsWith(from) && from.getParent() != null) {
      return path.equals(from) ? "." : from.relativize(path).toString();
    }
    Path home = homes.get().filter(folder -> folder.getParent() != null).orElse(null);
    String full =
        home == null || !path.startsWith(home)
            ? path.toString()
            : path.equals(home) ? "~" : "~/" + home.relativize(path);
    if (!Objects.equals(path.getRoot(), from.getRoot())) {
      return full;
    }
    String relative = from.relativize(path).toString();
    return !relative.isEmpty() && relative.length() < full.length() && !full.startsWith("~")
        ? relative
        : full;
  }
}
