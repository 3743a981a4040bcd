package jog.core.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jog.core.host.FileSearch;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;

/**
 * Finds files and folders above or below a folder. Cycles of links and unreadable folders do not
 * stop a search.
 */
public final class Find {
  private final Path start;
  private FileSearch.Direction direction = FileSearch.Direction.UP;
  private FileSearch.EntryType entryType = FileSearch.EntryType.FILES;
  private Predicate<String> nameFilter = unused -> true;
  private Predicate<Path> ignored = unused -> false;

  private Find(Path start) {
    this.start = start;
  }

  /** Starts a search, by default for files in this folder and upward. */
  public static Find from(Path folder) {
    return new Find(folder.toAbsolutePath().normalize());
  }

  /** Searches downward instead. */
  public Find down() {
    direction = FileSearch.Direction.DOWN;
    return this;
  }

  /** Searches all the way up, and then down. */
  public Find bothWays() {
    direction = FileSearch.Direction.BOTH;
    return this;
  }

  /** Finds folders instead of files. */
  public Find folders() {
    entryType = FileSearch.EntryType.FOLDERS;
    return this;
  }

  /** Finds both files and folders. */
  public Find filesAndFolders() {
    entryType = FileSearch.EntryType.BOTH;
    return this;
  }

  /** Finds entries of exactly this name. */
  public Find named(String name) {
    nameFilter = name::equals;
    return this;
  }

  /** Finds entries whose name starts with a match of the pattern. */
  public Find matching(Pattern pattern) {
    nameFilter = name -> pattern.matcher(name).lookingAt();
    return this;
  }

  /** Skips each entry whose full path starts with a match, and all below it. Calls add up. */
  public Find ignoring(Pattern pattern) {
    ignored = ignored.or(path -> pattern.matcher(path.toString()).lookingAt());
    return this;
  }

  /** Returns the nearest result. */
  public Optional<Path> first() {
    return search().findFirst();
  }

  /** Returns all results, the nearest first. */
  public List<Path> all() {
    return search().toList();
  }

  private Stream<Path> search() {
    return new FileSearch(direction, entryType, nameFilter, ignored)
        .search(new Host(start, Map.of(), Os.current(), Installation.LIBRARY), start);
  }
}
