package jog.core.exec.watch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import jog.core.exec.watch.FileWatchProblem.InotifyLimit;
import jog.core.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The system's notifications about folders. A folder that gets none has to be polled. */
final class FolderEvents implements AutoCloseable {
  /** The calls to the system, which tests replace. */
  interface Source {
    default WatchService open() throws IOException {
      return FileSystems.getDefault().newWatchService();
    }

    default WatchKey register(Path folder, WatchService service) throws IOException {
      return folder.register(
          service,
          StandardWatchEventKinds.ENTRY_CREATE,
          StandardWatchEventKinds.ENTRY_MODIFY,
          StandardWatchEventKinds.ENTRY_DELETE);
    }
  }

  /**
   * Something happened in a folder.
   *
   * @param name the entry; null if events were lost, so that any may have changed
   */
  record Event(WatchedFolder folder, @Nullable Path name) {}

  /** A busy folder must not keep {@link #take} from returning. */
  private static final int MAX_KEYS_AT_ONCE = 1000;

  private final Source source;
  private final Consumer<Problem> warnings;

  // A key stands for an inode: it stays with a renamed folder, and all links to one share it.
  private final Map<WatchKey, List<WatchedFolder>> foldersByKey = new HashMap<>();
  private final Map<WatchedFolder, WatchKey> keys = new HashMap<>();
  private @Nullable WatchService service;

  FolderEvents(Source source, Consumer<Problem> warnings) {
    this.source = source;
    this.warnings = warnings;
  }

  /** Turns notifications on, if the system has them. */
  void start() {
    try {
      service = source.open();
      // As on macOS and BSD. The JDK then looks only every 2 or 10 seconds.
      if (service.getClass().getSimpleName().equals("PollingWatchService")) {
        close();
      }
    } catch (IOException failure) {
      stopAtLimit(failure);
    }
  }

  void subscribe(WatchedFolder folder) {
    if (service == null) {
      return;
    }
    try {
      WatchKey key = source.register(folder.realPath(), service);
      keys.put(folder, key);
      foldersByKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(folder);
    } catch (IOException failure) {
      stopAtLimit(failure);
    }
  }

  /** Gives all watches back, since the task and the user's editor draw on the same limit. */
  private void stopAtLimit(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.startsWith("User limit of inotify")) {
      close();
      InotifyLimit limit =
          message.contains("watches") ? InotifyLimit.WATCHES : InotifyLimit.INSTANCES;
      warnings.accept(Problem.warning(null, new FileWatchProblem.InotifyLimitReached(limit)));
    }
  }

  void unsubscribe(WatchedFolder folder) {
    WatchKey key = keys.remove(folder);
    List<WatchedFolder> sharing = foldersByKey.get(key);
    if (key != null && sharing != null && sharing.remove(folder) && sharing.isEmpty()) {
      foldersByKey.remove(key);
      key.cancel();
    }
  }

  boolean isSubscribed(WatchedFolder folder) {
    return keys.containsKey(folder);
  }

  /** Whether the folder was deleted. A new one in its place may have got the same inode number. */
  boolean wasDeleted(WatchedFolder folder) {
    WatchKey key = keys.get(folder);
    return key != null && !key.isValid();
  }

  /** Waits at most this long for an event, and returns all that are there. */
  List<Event> take(long timeoutNanos) throws InterruptedException {
    List<Event> events = new ArrayList<>();
    WatchService open = service;
    if (open == null) {
      TimeUnit.NANOSECONDS.sleep(timeoutNanos);
      return events;
    }
    WatchKey key = open.poll(timeoutNanos, TimeUnit.NANOSECONDS);
    for (int count = 1; key != null; count++) {
      for (WatchEvent<?> event : key.pollEvents()) {
        Path name = event.context() instanceof Path path ? path : null;
        foldersByKey.getOrDefault(key, List.of()).forEach(in -> events.add(new Event(in, name)));
      }
      key.reset();
      key = count < MAX_KEYS_AT_ONCE ? open.poll() : null;
    }
    return events;
  }

  @Override
  public void close() {
    WatchService open = service;
    service = null;
    keys.clear();
    foldersByKey.clear();
    try {
      if (open != null) {
        open.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
