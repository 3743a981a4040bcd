package jog.core.exec.watch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import jog.core.exec.watch.FolderEvents.Event;
import jog.core.exec.watch.WatchedFolder.Entry;
import jog.core.git.GitFiles;
import jog.core.git.IgnoreRules;
import jog.core.host.FileStamp;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.task.RelativePath;
import org.jspecify.annotations.Nullable;

/**
 * The watched folders as they were last seen, from the file system's root down. A change is a
 * difference from that, so an event only says where to look, and polling looks everywhere.
 */
final class WatchedTree {
  /** How a look at an entry treats what it finds. */
  private enum Look {
    /** Reports differences. */
    COMPARE,
    /** Also decides anew what is watched, in all subfolders. */
    APPLY_NEW_RULES,
    /** Only records, for entries that were there before they were watched. */
    RECORD
  }

  /** More links to one folder add nothing, and links among folders could multiply without end. */
  private static final int MAX_LINKS_TO_A_FOLDER = 4;

  private final Host host;
  private final FolderEvents events;
  private final List<WatchedFolder> roots = new ArrayList<>();
  private final Set<WatchedFolder> folders = new LinkedHashSet<>();
  private final Set<WatchedFolder> foldersWithLinks = new LinkedHashSet<>();
  private final Map<Path, List<WatchedFolder>> linkedByTarget = new HashMap<>();
  private GitFiles gitFiles;
  private boolean skippedLinkMayMatter;
  private @Nullable Path firstChange;
  private final Set<RelativePath> matchedGlobs = new HashSet<>();

  WatchedTree(Host host, Map<Path, WatchGlobs> globsByRoot, FolderEvents events) {
    this.host = host;
    this.events = events;
    gitFiles = new GitFiles(host);
    globsByRoot.forEach(
        (root, globs) -> {
          WatchScope scope = new WatchScope(globs, IgnoreRules.in(root, gitFiles));
          roots.add(new WatchedFolder(null, root, root, scope));
        });
    roots.forEach(root -> add(root, Look.RECORD));
  }

  Collection<WatchedFolder> folders() {
    return folders;
  }

  /**
   * The places that no event tells about: folders without notifications, and links, whose targets
   * can change anywhere.
   */
  List<Event> placesToPoll() {
    List<Event> places = new ArrayList<>();
    for (WatchedFolder folder : folders) {
      if (!events.isSubscribed(folder)) {
        places.add(new Event(folder, null));
      } else if (foldersWithLinks.contains(folder)) {
        folder.linkNames().forEach(name -> places.add(new Event(folder, name)));
      }
    }
    return places;
  }

  /** Whether {@link #applyNewRules} has to come before a look at these places. */
  boolean hasOutdatedRules(List<Event> places) {
    return skippedLinkMayMatter
        || gitFiles.hasChanged()
        || places.stream()
            .filter(place -> folders.contains(place.folder()))
            .map(Event::folder)
            .distinct()
            .anyMatch(folder -> folder.scope().rules().isOutdated());
  }

  /** Reads the ignore rules again. A file that they take in or leave out is no change. */
  void applyNewRules() {
    skippedLinkMayMatter = false;
    gitFiles = new GitFiles(host);
    for (WatchedFolder root : roots) {
      root.setScope(new WatchScope(root.scope().globs(), IgnoreRules.in(root.path(), gitFiles)));
      lookAtAll(root, Look.APPLY_NEW_RULES);
    }
  }

  /**
   * Looks at these places, and returns the first change since the last call.
   *
   * @param notified those of the places that the system has reported
   */
  Optional<Path> update(List<Event> places, List<Event> notified) {
    for (Event place : places) {
      Path name = place.name();
      if (!folders.contains(place.folder())) {
        continue;
      }
      if (name == null) {
        lookAtAll(place.folder(), Look.COMPARE);
      } else {
        lookAt(place.folder(), name, Look.COMPARE);
      }
    }
    notified.forEach(this::reportWrittenFile);
    Optional<Path> change = Optional.ofNullable(firstChange);
    firstChange = null;
    return change;
  }

  /** Trusts events about files, since a write within the clock's tick can leave the same stamp. */
  private void reportWrittenFile(Event event) {
    Path name = event.name();
    if (name != null && folders.contains(event.folder())) {
      Entry entry = event.folder().entry(name);
      if (entry.counts() && entry.stamp().isFile()) {
        report(event.folder(), name, Look.COMPARE);
      }
    }
  }

  /** The globs that select a file which has changed since the last call. */
  Set<RelativePath> takeMatchedGlobs() {
    Set<RelativePath> taken = Set.copyOf(matchedGlobs);
    matchedGlobs.clear();
    return taken;
  }

  private void lookAtAll(WatchedFolder folder, Look look) {
    for (Path name : folder.namesToCheck()) {
      lookAt(folder, name, look);
    }
  }

  private void lookAt(WatchedFolder folder, Path name, Look look) {
    Entry old = folder.entry(name);
    FileStamp stamp = FileStamp.of(folder.realPath().resolve(name));
    WatchedFolder subfolder = old.folder();
    boolean isSame =
        stamp.equals(old.stamp()) && (subfolder == null || !events.wasDeleted(subfolder));
    if (isSame && look != Look.APPLY_NEW_RULES) {
      return;
    }
    if (!isSame && subfolder != null) {
      remove(subfolder, look);
    }
    boolean counts = stamp.exists() && !stamp.isFolder() && folder.scope().selects(name);
    if (!isSame && (counts || (old.counts() && !stamp.isFile()))) {
      report(folder, name, look);
    }
    if (stamp.isFolder()) {
      subfolder =
          enter(folder, name, stamp, isSame ? subfolder : null, isSame ? Look.RECORD : look);
      folder.entries().put(name, new Entry(stamp, false, subfolder));
    } else if (stamp.exists()) {
      folder.entries().put(name, new Entry(stamp, counts, null));
    } else {
      folder.entries().remove(name);
    }
    if (stamp.isLink()) {
      foldersWithLinks.add(folder);
    }
  }

  /**
   * Watches a subfolder, if anything in it can count.
   *
   * @param watched the subfolder, if it is watched already and only the rules have changed
   */
  private @Nullable WatchedFolder enter(
      WatchedFolder parent,
      Path name,
      FileStamp stamp,
      @Nullable WatchedFolder watched,
      Look look) {
    Path target = stamp.linkTarget();
    Optional<WatchScope> scope = scopeIn(parent, name, target, watched);
    if (scope.isEmpty()) {
      if (watched != null) {
        remove(watched, Look.RECORD);
      }
      return null;
    } else if (watched != null) {
      watched.setScope(scope.get());
      lookAtAll(watched, Look.APPLY_NEW_RULES);
      return watched;
    }
    Path realPath = Objects.requireNonNullElse(target, parent.realPath().resolve(name));
    WatchedFolder added =
        new WatchedFolder(parent, parent.path().resolve(name), realPath, scope.get());
    if (target != null) {
      linkedByTarget.computeIfAbsent(target, unused -> new ArrayList<>()).add(added);
    }
    add(added, look);
    return added;
  }

  private Optional<WatchScope> scopeIn(
      WatchedFolder parent, Path name, @Nullable Path target, @Nullable WatchedFolder watched) {
    if (parent.path().getNameCount() >= Limits.MAX_NESTING) {
      return Optional.empty();
    }
    Optional<WatchScope> scope = parent.scope().inFolder(name, target, /* onlyIfNamed= */ false);
    if (target == null || scope.isEmpty()) {
      return scope;
    }
    long sameLinks =
        linkedByTarget.getOrDefault(target, List.of()).stream()
            .filter(other -> other != watched && other.scope().globs().equals(scope.get().globs()))
            .count();
    return sameLinks >= MAX_LINKS_TO_A_FOLDER || parent.isReachedFrom(target)
        ? parent.scope().inFolder(name, target, /* onlyIfNamed= */ true)
        : scope;
  }

  private void add(WatchedFolder folder, Look look) {
    folders.add(folder);
    // The folders above a project are busy with other things, so they are polled instead.
    if (!folder.scope().globs().isOnlyOnTheWay()) {
      // Before the listing, so that no new entry falls between the two.
      events.subscribe(folder);
    }
    lookAtAll(folder, look);
  }

  private void remove(WatchedFolder folder, Look look) {
    folders.remove(folder);
    foldersWithLinks.remove(folder);
    events.unsubscribe(folder);
    List<WatchedFolder> linked = linkedByTarget.get(folder.realPath());
    if (linked != null && linked.remove(folder)) {
      skippedLinkMayMatter |= linked.size() + 1 >= MAX_LINKS_TO_A_FOLDER;
    }
    for (Map.Entry<Path, Entry> entry : folder.entries().entrySet()) {
      WatchedFolder subfolder = entry.getValue().folder();
      if (subfolder != null) {
        remove(subfolder, look);
      } else if (entry.getValue().counts()) {
        report(folder, entry.getKey(), look);
      }
    }
  }

  private void report(WatchedFolder folder, Path name, Look look) {
    if (look != Look.RECORD) {
      firstChange = Objects.requireNonNullElseGet(firstChange, () -> folder.path().resolve(name));
      matchedGlobs.addAll(folder.scope().selectors(name));
    }
  }
}
