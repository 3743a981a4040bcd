package jog.core.exec.watch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import jog.core.exec.watch.WatchGlob.Segment;
import jog.core.host.Host;
import jog.core.task.RelativePath;

/** The {@code watch} globs of a plan, as far as they have matched the path to one entry. */
record WatchGlobs(Set<Position> positions) {
  /** What keeps wildcards from matching an entry. A glob that spells out its name always does. */
  enum Barrier {
    NONE,
    IGNORED_BY_GIT,
    ALWAYS_IGNORED,
    /** A link that leads back, or to where many others do. */
    REDUNDANT_LINK
  }

  /**
   * The segment of a glob that the next name has to match.
   *
   * @param overridesGit whether the glob has named an ignored folder, and so means what is in it
   */
  record Position(WatchGlob glob, int index, boolean overridesGit) {
    Segment segment() {
      return glob.segments().get(index);
    }

    /** Whether the glob matches the entry, and so all that is below it. */
    boolean isComplete() {
      return index == glob.segments().size() - 1;
    }

    boolean passes(Barrier barrier) {
      return barrier == Barrier.NONE
          || glob.excludes()
          || (barrier == Barrier.IGNORED_BY_GIT && overridesGit);
    }
  }

  /**
   * The globs at each root of the file system that they start from. Where none includes anything,
   * everything is included that lies in the folders of the others, or else in the project.
   */
  static Map<Path, WatchGlobs> byRoot(Host host, Path project, List<RelativePath> written) {
    List<RelativePath> sources = new ArrayList<>(written);
    if (written.isEmpty()) {
      sources.add(RelativePath.of(project));
    } else if (written.stream().allMatch(glob -> glob.written().startsWith("!"))) {
      written.forEach(glob -> sources.add(RelativePath.of(glob.base())));
    }
    Map<Path, WatchGlobs> byRoot = new LinkedHashMap<>();
    for (RelativePath source : new LinkedHashSet<>(sources)) {
      for (WatchGlob glob : WatchGlob.parse(source, host)) {
        byRoot.computeIfAbsent(glob.root(), root -> empty()).add(new Position(glob, 0, false));
      }
    }
    return byRoot;
  }

  private static WatchGlobs empty() {
    return new WatchGlobs(new LinkedHashSet<>());
  }

  /** Also adds the positions after it, where {@code **} matches no name at all. */
  private void add(Position start) {
    Position position = start;
    while (positions.add(position) && position.segment().isAnyDepth() && !position.isComplete()) {
      position = new Position(position.glob, position.index + 1, position.overridesGit);
    }
  }

  /** The globs at an entry of this folder. None are left if one excludes it. */
  WatchGlobs at(String name, Barrier barrier) {
    WatchGlobs next = empty();
    boolean isIgnored = barrier == Barrier.IGNORED_BY_GIT || barrier == Barrier.ALWAYS_IGNORED;
    for (Position position : positions) {
      Segment segment = position.segment();
      boolean isNamed = segment.text().equals(name) && !segment.isAnyDepth();
      if (isNamed || (position.passes(barrier) && segment.matches(name))) {
        next.add(
            new Position(
                position.glob,
                position.index + (segment.isAnyDepth() ? 0 : 1),
                position.overridesGit || (isIgnored && isNamed && segment.isWritten())));
      }
    }
    return next.any(position -> position.glob.excludes() && position.isComplete()) ? empty() : next;
  }

  /**
   * For a folder whose contents git ignores: a glob that has just named it means those contents.
   */
  WatchGlobs inIgnoredContents() {
    WatchGlobs next = empty();
    for (Position position : positions) {
      Segment last = position.glob.segments().get(Math.max(0, position.index - 1));
      boolean isNamed =
          last.isWritten() && last.wildcard() == null && position.segment().wildcard() != null;
      next.add(new Position(position.glob, position.index, position.overridesGit || isNamed));
    }
    return next;
  }

  /** Whether a glob could include something below this folder. */
  boolean leadsAnywhere() {
    return any(position -> !position.glob.excludes());
  }

  /** Whether a change to this entry counts. */
  boolean selects() {
    return any(Position::isComplete);
  }

  /** The globs, as written, that include this entry. */
  List<RelativePath> selectors() {
    return positions.stream().filter(Position::isComplete).map(at -> at.glob.source()).toList();
  }

  /** The including globs, as written, that are still matching. */
  List<RelativePath> sources() {
    return including().stream().map(position -> position.glob.source()).distinct().toList();
  }

  /** The only entries of this folder that can match; empty if a wildcard could match others. */
  Optional<List<String>> onlyNames() {
    List<Segment> next = including().stream().map(Position::segment).toList();
    return next.stream().anyMatch(segment -> segment.wildcard() != null)
        ? Optional.empty()
        : Optional.of(next.stream().map(Segment::text).distinct().toList());
  }

  /** Whether this folder only lies on the way to those that are watched. */
  boolean isOnlyOnTheWay() {
    return including().stream().noneMatch(position -> position.segment().isWritten());
  }

  private List<Position> including() {
    return positions.stream().filter(position -> !position.glob.excludes()).toList();
  }

  private boolean any(Predicate<Position> test) {
    return positions.stream().anyMatch(test);
  }
}
