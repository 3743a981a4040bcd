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

/** Walks folders. */
public final class FilePaths {
  private FilePaths() {}

  /** The folder and all above it, nearest first. */
  public static List<Path> selfAndAncestors(Path start) {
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

  /**
   * The folder and those below it, parents first, as they are asked for. Links are followed, but no
   * folder is entered twice, and one that cannot be read counts as empty.
   *
   * @param enter which folders to go into
   */
  public static Stream<Path> walkFolders(Host host, Path start, Predicate<Path> enter) {
    Deque<Path> waiting = new ArrayDeque<>();
    // A link waits until the real folders are done, so that each is found under its own path.
    Deque<Path> links = new ArrayDeque<>();
    Set<Path> seen = new HashSet<>(Set.of(host.realPath(start)));
    UnaryOperator<@Nullable Path> next =
        folder -> {
          List<Path> inside = host.list(Objects.requireNonNull(folder));
          for (int i = inside.size() - 1; i >= 0; i--) {
            Path child = inside.get(i);
            if (host.isFolder(child) && enter.test(child)) {
              (Files.isSymbolicLink(child) ? links : waiting).push(child);
            }
          }
          while (!waiting.isEmpty() || !links.isEmpty()) {
            Path candidate = (waiting.isEmpty() ? links : waiting).pop();
            if (seen.add(host.realPath(candidate))) {
              return candidate;
            }
          }
          return null;
        };
    return Stream.iterate(start, Objects::nonNull, next);
  }
}
