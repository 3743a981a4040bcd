package jog.core.host;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A search for files or folders, above or below a starting folder.
 *
 * @param name tests the file name
 * @param ignored tests a whole path; nothing below an ignored folder is searched
 */
public record FileSearch(
    Direction direction, EntryType type, Predicate<String> name, Predicate<Path> ignored) {
  /** Where to search. {@code BOTH} searches all ancestors first, then the subfolders. */
  public enum Direction {
    UP,
    DOWN,
    BOTH
  }

  /** What to find. Anything that is not a folder counts as a file. */
  public enum EntryType {
    FILES,
    FOLDERS,
    BOTH
  }

  /** Searches lazily, nearest folder first. Within a folder, files come before subfolders. */
  public Stream<Path> search(Host host, Path start) {
    return folders(host, start).flatMap(folder -> matchesIn(host, folder));
  }

  private Stream<Path> folders(Host host, Path start) {
    return switch (direction) {
      case UP -> FilePaths.selfAndAncestors(start).stream();
      case DOWN -> FilePaths.walkFolders(host, start, ignored.negate());
      case BOTH ->
          Stream.concat(
              FilePaths.selfAndAncestors(start).stream(),
              FilePaths.walkFolders(host, start, ignored.negate()).skip(1));
    };
  }

  private Stream<Path> matchesIn(Host host, Path folder) {
    return host.list(folder).stream()
        .filter(
            path -> name.test(FilePaths.name(path)) && !ignored.test(path) && hasType(host, path))
        .sorted(Comparator.comparing(host::isFolder));
  }

  private boolean hasType(Host host, Path path) {
    return switch (type) {
      case FILES -> !host.isFolder(path);
      case FOLDERS -> host.isFolder(path);
      case BOTH -> true;
    };
  }
}
