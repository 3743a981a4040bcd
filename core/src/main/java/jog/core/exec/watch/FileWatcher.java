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
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import jog.core.exec.watch.FileWatchProblem.InotifyLimit;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.CommonProblem;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.task.RelativePath;

/** Waits for changes below a folder, or to the paths that globs name. */
public final class FileWatcher implements AutoCloseable {
  /** Changes count as one burst until they pause for this long. */
  private static final long DEBOUNCE_MILLIS = 150;

  private static final long MAX_BURST_NANOS = 2_000_000_000L;

  private final Host host;
  private final IgnoreRules ignoreRules;
  private final WatchGlobs globs;
  private final WatchService service;

  /**
   * Starts to watch the paths that the globs select, or everything below the root if there are
   * none.
   */
  public FileWatcher(Host host, Path root, List<RelativePath> globs) {
    this.host = host;
    this.ignoreRules = new IgnoreRules(host);
    this.globs = new WatchGlobs(globs);
    try {
      service = root.getFileSystem().newWatchService();
    } catch (IOException e) {
      throw toRefusal(root, e);
    }
    Set<Path> folders = globs.isEmpty() ? Set.of(root) : this.globs.baseFolders();
    folders.forEach(this::registerTree);
  }

  /**
   * Waits at most this long for a change, then until changes pause, and returns the first changed
   * path. An event that does not count ends the wait early, with an empty result.
   */
  public Optional<Path> poll(long timeoutMillis) {
    long start = System.nanoTime();
    List<Path> changed = awaitChanges(timeoutMillis).orElse(List.of());
    if (changed.isEmpty()) {
      return Optional.empty();
    }
    boolean inBurst = true;
    while (inBurst && System.nanoTime() - start <= MAX_BURST_NANOS) {
      inBurst = awaitChanges(DEBOUNCE_MILLIS).isPresent();
    }
    return Optional.of(changed.get(0));
  }

  /** The changes that count among the next events; absent on a timeout or an interrupt. */
  private Optional<List<Path>> awaitChanges(long timeoutMillis) {
    try {
      WatchKey key = service.poll(timeoutMillis, TimeUnit.MILLISECONDS);
      return key == null ? Optional.empty() : Optional.of(handleEvents(key));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private List<Path> handleEvents(WatchKey key) {
    Path folder = (Path) key.watchable();
    List<Path> changed = new ArrayList<>();
    for (WatchEvent<?> event : key.pollEvents()) {
      if (!(event.context() instanceof Path name)) {
        // Events overflowed, so anything in the folder may have changed.
        rescan(folder);
        changed.add(folder);
      } else if (name.endsWith(".gitignore")) {
        rescan(folder);
      } else {
        handleChange(folder.resolve(name), event.kind()).ifPresent(changed::add);
      }
    }
    key.reset();
    return changed;
  }

  /** Returns the file to report for an event, if any. */
  private Optional<Path> handleChange(Path path, WatchEvent.Kind<?> kind) {
    if (isIgnored(path)) {
      return Optional.empty();
    }
    if (!host.isFolder(path)) {
      return Optional.of(path).filter(globs::selects);
    }
    if (!kind.equals(StandardWatchEventKinds.ENTRY_CREATE)) {
      return Optional.empty();
    }
    // Files may have been created in the new folder before it was registered.
    return registerTree(path).stream()
        .flatMap(folder -> host.list(folder).stream())
        .filter(file -> host.isFile(file) && !isIgnored(file) && globs.selects(file))
        .findFirst();
  }

  private void rescan(Path folder) {
    ignoreRules.clearCache();
    registerTree(folder);
  }

  private boolean isIgnored(Path path) {
    return ignoreRules.isIgnored(path) && !globs.namesExplicitly(path);
  }

  /** Watches a folder and its subfolders, and returns those that could be registered. */
  private List<Path> registerTree(Path top) {
    return FilePaths.walkFolders(
            host, top, folder -> !isIgnored(folder) && !Files.isSymbolicLink(folder))
        .filter(this::register)
        .toList();
  }

  private boolean register(Path folder) {
    try {
      folder.register(
          service,
          StandardWatchEventKinds.ENTRY_CREATE,
          StandardWatchEventKinds.ENTRY_MODIFY,
          StandardWatchEventKinds.ENTRY_DELETE);
      return true;
    } catch (NoSuchFileException | AccessDeniedException | NotDirectoryException goneOrUnreadable) {
      return false;
    } catch (IOException e) {
      throw toRefusal(folder, e);
    }
  }

  static RefusalException toRefusal(Path folder, IOException failure) {
    String message = String.valueOf(failure.getMessage());
    if (!message.contains("inotify")) {
      return RefusalException.ofIo(CommonProblem.IoAction.WATCH, folder, failure);
    }
    InotifyLimit limit =
        message.contains("watches") ? InotifyLimit.WATCHES : InotifyLimit.INSTANCES;
    return new RefusalException(
        Location.of(folder), new FileWatchProblem.InotifyLimitReached(limit));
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
