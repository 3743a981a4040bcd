package jog.core.exec.watch;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import jog.core.host.FileStamp;
import org.jspecify.annotations.Nullable;

/** A folder with its entries as they were last seen. Links can make several for one real folder. */
final class WatchedFolder {
  /**
   * A file, a folder or a link.
   *
   * @param counts whether it is a file whose changes count
   * @param folder present for a folder that is watched
   */
  record Entry(FileStamp stamp, boolean counts, @Nullable WatchedFolder folder) {
    static final Entry ABSENT = new Entry(FileStamp.ABSENT, false, null);
  }

  private final @Nullable WatchedFolder parent;
  private final Path path;
  private final Path realPath;
  private final Map<Path, Entry> entries = new LinkedHashMap<>();
  private WatchScope scope;

  WatchedFolder(@Nullable WatchedFolder parent, Path path, Path realPath, WatchScope scope) {
    this.parent = parent;
    this.path = path;
    this.realPath = realPath;
    this.scope = scope;
  }

  /** The path as the globs see it, through links. */
  Path path() {
    return path;
  }

  Path realPath() {
    return realPath;
  }

  /** The entries by name. */
  Map<Path, Entry> entries() {
    return entries;
  }

  WatchScope scope() {
    return scope;
  }

  void setScope(WatchScope scope) {
    this.scope = scope;
  }

  /** Whether walking down from this real folder would come to one on the way here. */
  boolean isReachedFrom(Path realFolder) {
    for (WatchedFolder folder = this; folder != null; folder = folder.parent) {
      if (folder.realPath.startsWith(realFolder)) {
        return true;
      }
    }
    return false;
  }

  List<Path> linkNames() {
    return entries.keySet().stream().filter(name -> entry(name).stamp.isLink()).toList();
  }

  Entry entry(Path name) {
    return entries.getOrDefault(name, Entry.ABSENT);
  }

  /** The names that were last seen, and those that could matter now. */
  Set<Path> namesToCheck() {
    Set<Path> names = new TreeSet<>(entries.keySet());
    Optional<List<String>> onlyNames = scope.globs().onlyNames();
    if (onlyNames.isPresent()) {
      onlyNames.get().forEach(name -> addName(name, names));
      return names;
    }
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(realPath)) {
      listing.forEach(entry -> names.add(entry.getFileName()));
      return names;
    } catch (IOException | DirectoryIteratorException goneOrUnreadable) {
      return names;
    }
  }

  private static void addName(String name, Set<Path> names) {
    try {
      names.add(Path.of(name));
    } catch (InvalidPathException invalid) {
      // No file has that name, so the glob gets the warning for matching nothing.
    }
  }
}
