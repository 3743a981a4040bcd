package jog.core.exec.watch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import jog.core.exec.watch.FolderEvents.Event;
import jog.core.host.Host;
import jog.core.problem.Problem;
import jog.core.task.RelativePath;

/** Waits for changes below a folder, or to the paths that globs name. */
public final class FileWatcher implements AutoCloseable {
  /** Forces polling, for network and container mounts that accept watches and send no events. */
  private static final String POLL_VARIABLE = "JOG_WATCH_POLL";

  /** Changes count as one burst until they pause for this long. */
  private static final long DEBOUNCE_NANOS = 150_000_000;

  private static final long MAX_BURST_NANOS = 2_000_000_000L;
  private static final long MIN_POLL_PAUSE_NANOS = 200_000_000;

  /** In a large tree, polling pauses this many times as long as it took. */
  private static final int POLL_PAUSE_FACTOR = 4;

  /** An ignore file is empty or missing for a moment while it is being saved. */
  private static final long RULES_SETTLE_MILLIS = 50;

  /** Lets events gather, so that a task that writes an ignored log keeps no core busy. */
  private static final long IGNORED_EVENT_PAUSE_MILLIS = 10;

  private final FolderEvents events;
  private final WatchedTree tree;
  private long lastPollNanos;
  private long nextPoll = System.nanoTime();

  /**
   * Starts to watch the paths that the globs select, or everything below the root if there are
   * none.
   */
  public FileWatcher(Host host, Path root, List<RelativePath> globs, Consumer<Problem> warnings) {
    this(host, root, globs, warnings, new FolderEvents.Source() {});
  }

  FileWatcher(
      Host host,
      Path root,
      List<RelativePath> globs,
      Consumer<Problem> warnings,
      FolderEvents.Source source) {
    Map<Path, WatchGlobs> globsByRoot = WatchGlobs.byRoot(host, root, globs);
    events = new FolderEvents(source, warnings);
    try {
      if (host.nonEmptyEnv(POLL_VARIABLE).orElse("0").equals("0")) {
        events.start();
      }
      tree = new WatchedTree(host, globsByRoot, events);
      UnmatchedGlobs.warnings(globsByRoot.values(), tree.folders()).forEach(warnings);
    } catch (RuntimeException | Error failure) {
      events.close();
      throw failure;
    }
  }

  /**
   * Waits at most this long for a change, then until changes pause, and returns the first changed
   * path. An event that does not count ends the wait early, with an empty result.
   */
  public Optional<Path> poll(long timeoutMillis) {
    try {
      long untilPoll = nextPoll - System.nanoTime();
      long timeout = TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
      Optional<Path> change = look(Math.min(timeout, untilPoll), untilPoll <= timeout);
      if (change.isPresent()) {
        awaitPause();
      }
      return change;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /** The globs that select a file which has changed since the last call. */
  public Set<RelativePath> takeMatchedGlobs() {
    return tree.takeMatchedGlobs();
  }

  private void awaitPause() throws InterruptedException {
    long start = System.nanoTime();
    long lastChange = start;
    while (System.nanoTime() - start <= MAX_BURST_NANOS) {
      long remaining = lastChange + DEBOUNCE_NANOS - System.nanoTime();
      if (look(remaining, /* polls= */ remaining <= 0).isPresent()) {
        lastChange = System.nanoTime();
      } else if (remaining <= 0) {
        return;
      }
    }
  }

  /**
   * Waits at most this long for events, and returns the first change that they show.
   *
   * @param polls whether to look also where no event would tell
   */
  private Optional<Path> look(long timeoutNanos, boolean polls) throws InterruptedException {
    List<Event> notified = events.take(timeoutNanos);
    if (notified.isEmpty() && !polls) {
      return Optional.empty();
    }
    long start = System.nanoTime();
    List<Event> places = new ArrayList<>(notified);
    if (polls) {
      places.addAll(tree.placesToPoll());
    }
    if (tree.hasOutdatedRules(places)) {
      Thread.sleep(RULES_SETTLE_MILLIS);
      tree.applyNewRules();
      start = System.nanoTime();
    }
    Optional<Path> change = tree.update(places, notified);
    if (polls) {
      long end = System.nanoTime();
      // One slow look, as while the task keeps the machine busy, must not delay the next.
      long usual = Math.min(end - start, lastPollNanos);
      lastPollNanos = end - start;
      nextPoll = end + Math.max(MIN_POLL_PAUSE_NANOS, POLL_PAUSE_FACTOR * usual);
    }
    if (change.isEmpty() && !notified.isEmpty()) {
      Thread.sleep(IGNORED_EVENT_PAUSE_MILLIS);
    }
    return change;
  }

  @Override
  public void close() {
    events.close();
  }
}
