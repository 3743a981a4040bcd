package jog.core.exec.watch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.problem.CommonProblem;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.task.RelativePath;

/** Waits for changes below a folder, or to the paths that globs name. */
public final class FileWatcher implements AutoCloseable {
  private static final long QUIET_MILLIS = 150;
  private static final long LONGEST_BURST_NANOS = 2_000_000_000L;

  /**
   * @param literal the path itself, where the glob has no wildcard; such a one is watched even if
   *     it is ignored
   */
  private record Wanted(Path base, Glob glob, boolean negated, Optional<Path> literal) {
    boolean fits(Path path) {
      return FilePaths.selfAndAncestors(path).stream()
          .anyMatch(
              each ->
                  each.startsWith(base)
                      && glob.matches(base.relativize(each).toString().replace('\\', '/')));
    }
  }

  private final Host host;
  private final IgnoreRules ignored;
  private final List<Wanted> wanted = new ArrayList<>();
  private final WatchService service;

  /**
   * @param globs none for everything below the root
   */
  public FileWatcher(Host host, Path root, List<RelativePath> globs) {
    this.host = host;
    this.ignored = new IgnoreRules(host);
    Set<Path> bases = new LinkedHashSet<>();
    for (RelativePath each : globs) {
      boolean negated = each.written().startsWith("!");
      String pattern = each.written().replaceFirst("^!?(\\./)?", "").replaceFirst("/$", "");
      Path base = each.base();
      for (; pattern.startsWith("../"); pattern = pattern.substring(3)) {
        base = FilePaths.parent(base);
      }
      wanted.add(
          new Wanted(
              base,
              new Glob(pattern, '/'),
              negated,
              Glob.isPattern(pattern) || negated
                  ? Optional.empty()
                  : Optional.of(base.resolve(pattern))));
      bases.add(base);
    }
    try {
      service = root.getFileSystem().newWatchService();
    } catch (IOException e) {
      throw explained(root, e);
    }
    (bases.isEmpty() ? Set.of(root) : bases).forEach(this::register);
  }

  /** Waits at most this long for a change, then until the changes pause. Returns the first. */
  public Optional<Path> poll(long millis) {
    Path first = null;
    try {
      long start = System.nanoTime();
      for (WatchKey key = service.poll(millis, TimeUnit.MILLISECONDS); key != null; ) {
        List<Path> changed = changes(key);
        first = first == null && !changed.isEmpty() ? changed.get(0) : first;
        key =
            first == null || System.nanoTime() - start > LONGEST_BURST_NANOS
                ? null
                : service.poll(QUIET_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Optional.ofNullable(first);
  }

  private List<Path> changes(WatchKey key) {
    Path folder = (Path) key.watchable();
    List<Path> changed = new ArrayList<>();
    for (WatchEvent<?> event : key.pollEvents()) {
      if (!(event.context() instanceof Path name) || name.endsWith(".gitignore")) {
        // Events were lost, or other folders count now.
        ignored.clearCache();
        register(folder);
        changed.addAll(event.context() == null ? List.of(folder) : List.of());
      } else if (!isPassedOver(folder.resolve(name))) {
        Path path = folder.resolve(name);
        if (!host.isFolder(path)) {
          changed.addAll(isWanted(path) ? List.of(path) : List.of());
        } else if (event.kind().equals(StandardWatchEventKinds.ENTRY_CREATE)) {
          // Files may have come before the folder was watched.
          register(path).stream()
              .flatMap(each -> host.list(each).stream())
              .filter(file -> host.isFile(file) && !isPassedOver(file) && isWanted(file))
              .findFirst()
              .ifPresent(changed::add);
        }
      }
    }
    key.reset();
    return changed;
  }

  private boolean isPassedOver(Path path) {
    return ignored.isIgnored(path)
        && wanted.stream()
            .noneMatch(
                each -> each.literal.filter(literal -> literal.startsWith(path)).isPresent());
  }

  private boolean isWanted(Path path) {
    return wanted.stream().noneMatch(each -> each.negated && each.fits(path))
        && (wanted.stream().allMatch(Wanted::negated)
            || wanted.stream().anyMatch(each -> !each.negated && each.fits(path)));
  }

  private List<Path> register(Path top) {
    List<Path> folders = new ArrayList<>();
    FilePaths.walkFolders(
            host, top, folder -> !isPassedOver(folder) && !Files.isSymbolicLink(folder))
        .forEach(
            folder -> {
              try {
                folder.register(
                    service,
                    StandardWatchEventKinds.ENTRY_CREATE,
                    StandardWatchEventKinds.ENTRY_MODIFY,
                    StandardWatchEventKinds.ENTRY_DELETE);
                folders.add(folder);
              } catch (NoSuchFileException
                  | AccessDeniedException
                  | NotDirectoryException goneOrClosed) {
                // Nothing in it can be seen.
              } catch (IOException e) {
                throw explained(folder, e);
              }
            });
    return folders;
  }

  static RefusalException explained(Path folder, IOException failure) {
    String message = String.valueOf(failure.getMessage());
    if (!message.contains("inotify")) {
      return RefusalException.ofIo(CommonProblem.IoAction.WATCH, folder, failure);
    }
    String limit = "fs.inotify.max_user_" + (message.contains("watches") ? "watches" : "instances");
    return new RefusalException(
        Location.of(folder),
        "cannot watch it: the limit " + limit + " is reached",
        "Raise it with sysctl, or put large folders in .gitignore.");
  }

  @Override
  public void close() {
    try {
      service.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
