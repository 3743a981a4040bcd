package jog.core.source.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.BraceExpander;
import jog.core.problem.RefusalException;

/** A glob over relative folders, as Node's libraries read one. {@code a/**} also matches a. */
public final class FolderPattern {
  private final List<SegmentPattern> segments;

  private FolderPattern(List<SegmentPattern> segments) {
    this.segments = segments;
  }

  /** A pattern for each alternative in braces. Its wildcards do not match a leading dot. */
  public static List<FolderPattern> parse(String glob) {
    return parse(glob, /* matchesHidden= */ false);
  }

  private static List<FolderPattern> parse(String glob, boolean matchesHidden) {
    List<FolderPattern> patterns = new ArrayList<>();
    Optional<List<String>> alternatives = BraceExpander.NODE.expand(glob);
    if (alternatives.isEmpty()) {
      throw new RefusalException(new WorkspaceProblem.TooManyAlternatives(glob));
    }
    for (String alternative : alternatives.get()) {
      List<SegmentPattern> segments = new ArrayList<>();
      for (String name : namesIn(alternative)) {
        segments.add(new SegmentPattern(name, matchesHidden));
      }
      patterns.add(new FolderPattern(segments));
    }
    return patterns;
  }

  /** As {@link #parse(String)}, with wildcards that also match a leading dot. */
  static List<FolderPattern> parseWithHidden(String glob) {
    return parse(glob, /* matchesHidden= */ true);
  }

  /** The names in a path, with {@code .} and {@code name/..} left out. */
  public static List<String> namesIn(String path) {
    List<String> names = new ArrayList<>();
    for (String name : path.split("/")) {
      if (name.equals("..") && !names.isEmpty() && !names.get(names.size() - 1).equals("..")) {
        names.remove(names.size() - 1);
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    return names;
  }

  /** The names that lead from one folder to another. */
  public static List<String> namesBetween(Path base, Path folder) {
    List<String> names = new ArrayList<>();
    for (Path name : base.relativize(folder)) {
      names.addAll(namesIn(name.toString()));
    }
    return names;
  }

  public static boolean anyMatches(List<FolderPattern> patterns, List<String> path) {
    for (FolderPattern pattern : patterns) {
      if (pattern.matches(path)) {
        return true;
      }
    }
    return false;
  }

  List<SegmentPattern> segments() {
    return segments;
  }

  /** How many segments come before the first wildcard. */
  int literalPrefixLength() {
    int length = 0;
    while (length < segments.size() && segments.get(length).isLiteral()) {
      length++;
    }
    return length;
  }

  boolean isLiteral() {
    return literalPrefixLength() == segments.size();
  }

  boolean endsWithLiteral() {
    return !segments.isEmpty() && last().isLiteral();
  }

  /** Whether it matches all that is below each match, hidden folders too. */
  boolean endsWithAnything() {
    return endsWithGlobstar() && last().matches(".hidden");
  }

  private boolean endsWithGlobstar() {
    return !segments.isEmpty() && last().isGlobstar();
  }

  private SegmentPattern last() {
    return segments.get(segments.size() - 1);
  }

  /** A copy in which a final {@code **} stands for at least one folder. */
  FolderPattern withoutOwnFolder() {
    if (!endsWithGlobstar()) {
      return this;
    }
    List<SegmentPattern> longer = new ArrayList<>(segments);
    longer.add(new SegmentPattern("*", /* matchesHidden= */ false));
    return new FolderPattern(longer);
  }

  boolean matches(List<String> path) {
    // reached[n] says whether the segments so far can match the first n names.
    boolean[] reached = new boolean[path.size() + 1];
    reached[0] = true;
    for (SegmentPattern segment : segments) {
      boolean[] next = segment.isGlobstar() ? reached : new boolean[reached.length];
      for (int n = 0; n < path.size(); n++) {
        next[n + 1] |= reached[n] && segment.matches(path.get(n));
      }
      reached = next;
    }
    return reached[path.size()];
  }
}
