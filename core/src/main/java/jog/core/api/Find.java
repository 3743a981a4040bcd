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
 * Finds files and folders above or below a start. It survives loops of links, and folders that it
 * cannot read.
 */
public final class Find {
  private final Path start;
  private FileSearch.Direction direction = FileSearch.Direction.UP;
  private FileSearch.EntryType wanted = FileSearch.EntryType.FILES;
  private Predicate<String> name = unused -> true;
  private Predicate<Path> ignored = unused -> false;

  private Find(Path start) {
    this.start = start;
  }

  /** By default it finds files, in this folder and upward. */
  public static Find from(Path folder) {
    return new Find(folder.toAbsolutePath().normalize());
  }

  public Find down() {
    direction = FileSearch.Direction.DOWN;
    return this;
  }

  /** All the way up, then down. */
  public Find bothWays() {
    direction = FileSearch.Direction.BOTH;
    return this;
  }

  public Find folders() {
    wanted = FileSearch.EntryType.FOLDERS;
    return this;
  }

  public Find filesAndFolders() {
    wanted = FileSearch.EntryType.BOTH;
    return this;
  }

  public Find named(String exactly) {
    name = exactly::equals;
    return this;
  }

  /** Names that start with a match. */
  public Find matching(Pattern pattern) {
    name = text -> pattern.matcher(text).lookingAt();
    return this;
  }

  /**
   * Leaves out whole paths that start with a match, and all below them. It may be called
   * repeatedly.
   */
  public Find ignoring(Pattern pattern) {
    ignored = ignored.or(path -> pattern.matcher(path.toString()).lookingAt());
    return this;
  }

  /** The nearest. */
  public Optional<Path> first() {
    return found().findFirst();
  }

  /** The nearest first. */
  public List<Path> all() {
    return found().toList();
  }

  private Stream<Path> found() {
    return new FileSearch(direction, wanted, name, ignored)
        .from(new Host(start, Map.of(), Os.current(), Installation.LIBRARY), start);
  }
}
