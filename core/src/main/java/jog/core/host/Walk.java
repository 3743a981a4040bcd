package jog.core.host;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Walks folders. */
public final class Walk {
  private Walk() {}

  /** The folder and all above it, nearest first. */
  public static List<Path> up(Path start) {
    List<Path> folders = new ArrayList<>();
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      folders.add(folder);
    }
    return folders;
  }

  public static Path parent(Path file) {
    return requireNonNullElse(file.getParent(), file);
  }

  public static String name(Path path) {
    return requireNonNullElse(path.getFileName(), path).toString();
  }
}
