package jog.core.host;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A search for files or folders, above or below a start.
 *
 * @param name tests a name
 * @param ignored tests a whole path; nothing below an ignored folder is searched
 */
public record FileSearch(
    Direction direction, EntryType type, Predicate<String> name, Predicate<Path> ignored) {
  /** Both goes all the way up, then down. */
  public enum Direction {
    UP,
    DOWN,
    BOTH
  }

  /** Whatever is not a folder counts as a file. */
  public enum EntryType {
    FILES,
    FOLDERS,
    BOTH
  }

  /**
   * What is found, nearest first, and within a folder files first. It searches only as far as it is
   * read.
   */
  public Stream<Path> from(Host host, Path start) {
    Stream<Path> up =
        direction == Direction.DOWN ? Stream.empty() : FilePaths.selfAndAncestors(start).stream();
    Stream<Path> down =
        direction == Direction.UP
            ? Stream.empty()
            : FilePaths.walkFolders(host, start, ignored.negate())
                .skip(direction == Direction.BOTH ? 1 : 0);
    return Stream.concat(up, down)
        .flatMap(
            folder ->
                host.list(folder).stream()
                    .filter(path -> name.test(FilePaths.name(path)) && !ignored.test(path))
                    .filter(
                        path ->
                            type == EntryType.BOTH
                                || (type == EntryType.FOLDERS) == host.isFolder(path))
                    .sorted(Comparator.comparing(host::isFolder)));
  }
}
