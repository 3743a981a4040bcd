package jog.core.host;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Navigates between a path, its ancestors and its subfolders. */
public final class FilePaths {
  private FilePaths() {}

  /** The path and its ancestors, nearest first. */
  public static List<Path> selfAndAncestors(Path start) {
    List<Path> folders = new ArrayList<>();
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      folders.add(folder);
    }
    return folders;
  }

  /** The parent, or the path itself if it has none. */
  public static Path parent(Path file) {
    return requireNonNullElse(file.getParent(), file);
  }

  /** The last element, or the path itself if it is a root. */
  public static String name(Path path) {
    return requireNonNullElse(path.getFileName(), path).toString();
  }

  /**
   * Lazily walks a folder and its subfolders, parents first. Links are followed, but no folder is
   * visited twice, and an unreadable one counts as empty.
   *
   * @param shouldEnter selects the subfolders to visit
   */
  public static Stream<Path> walkFolders(Host host, Path start, Predicate<Path> shouldEnter) {
    Deque<Path> folders = new ArrayDeque<>();
    // Links come after all real folders, so that each folder is found under its own path.
    Deque<Path> links = new ArrayDeque<>();
    Set<Path> visited = new HashSet<>(Set.of(host.realPath(start)));
    UnaryOperator<@Nullable Path> next =
        folder -> {
          List<Path> children = host.list(Objects.requireNonNull(folder));
          for (int i = children.size() - 1; i >= 0; i--) {
            Path child = children.get(i);
            if (host.isFolder(child) && shouldEnter.test(child)) {
              Deque<Path> pending = Files.isSymbolicLink(child) ? links : folders;
              pending.push(child);
            }
          }
          while (!folders.isEmpty() || !links.isEmpty()) {
            Path candidate = folders.isEmpty() ? links.pop() : folders.pop();
            if (visited.add(host.realPath(candidate))) {
              return candidate;
            }
          }
          return null;
        };
    return Stream.iterate(start, Objects::nonNull, next);
  }
}
