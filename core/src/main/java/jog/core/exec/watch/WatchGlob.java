package jog.core.exec.watch;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import jog.core.host.BraceExpander;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.RefusalException;
import jog.core.task.RelativePath;
import org.jspecify.annotations.Nullable;

/**
 * One alternative of a {@code watch} glob, as a segment for each name from the file system's root.
 * The last is always {@code **}, since a glob that matches a folder covers everything in it.
 */
final class WatchGlob {
  /**
   * The pattern for one name, or for any number of them.
   *
   * @param text the name that it spells out
   * @param wildcard null if only that name matches
   * @param isWritten false for the folders that lead to the glob's own
   */
  record Segment(String text, @Nullable Glob wildcard, boolean isWritten) {
    boolean isAnyDepth() {
      return wildcard != null && text.equals(ANY_DEPTH);
    }

    boolean matches(String name) {
      return text.equals(name) || isAnyDepth() || (wildcard != null && wildcard.matches(name));
    }
  }

  private static final String ANY_DEPTH = "**";

  private final RelativePath source;
  private final Path root;
  private final List<Segment> segments = new ArrayList<>();

  private WatchGlob(RelativePath source, String pattern, Host host) {
    this.source = source;
    Path base = source.base();
    String rest = pattern;
    if (pattern.startsWith("~/")) {
      base = host.resolve("~");
      rest = pattern.substring(2);
    } else if (pattern.matches("(?s)([A-Za-z]:)?/.*")) {
      rest = pattern.substring(pattern.indexOf('/') + 1);
      base = host.resolve(base, pattern.substring(0, pattern.indexOf('/') + 1));
    }
    root = Objects.requireNonNull(base.getRoot());
    for (Path name : root.equals(base) ? List.<Path>of() : base) {
      segments.add(new Segment(FilePaths.name(name), null, false));
    }
    // A final ** matches what is in a folder, and not a file in the folder's place.
    for (String text : rest.replaceFirst("(?<![^/])\\*\\*/*\\z", "*").split("/")) {
      add(text);
    }
    add(ANY_DEPTH);
  }

  /** The alternatives of a glob, which has several if it has braces. */
  static List<WatchGlob> parse(RelativePath source, Host host) {
    List<WatchGlob> globs = new ArrayList<>();
    Deque<String> pending =
        new ArrayDeque<>(
            BraceExpander.JOG
                .expand(source.written().replaceFirst("^!", ""))
                .orElseThrow(() -> tooManyAlternatives(source)));
    while (!pending.isEmpty()) {
      String pattern = pending.pop();
      List<String> alternatives = GlobstarSplitter.splitOnce(pattern);
      if (alternatives.isEmpty()) {
        globs.add(new WatchGlob(source, pattern, host));
      }
      alternatives.forEach(pending::push);
      if (globs.size() + pending.size() > Limits.MAX_BRACE_EXPANSIONS) {
        throw tooManyAlternatives(source);
      }
    }
    return globs;
  }

  private static RefusalException tooManyAlternatives(RelativePath source) {
    return new RefusalException(source.location(), new FileWatchProblem.TooManyAlternatives());
  }

  private void add(String text) {
    if (text.equals("..")) {
      if (!segments.isEmpty()) {
        segments.remove(segments.size() - 1);
      }
    } else if (Glob.isPattern(text.replaceAll("\\\\.", ""))) {
      segments.add(new Segment(text, compile(text), true));
    } else if (!text.isEmpty() && !text.equals(".")) {
      segments.add(new Segment(text.replaceAll("\\\\(.)", "$1"), null, true));
    }
  }

  private Glob compile(String text) {
    try {
      return new Glob(text, '/');
    } catch (RefusalException malformed) {
      throw new RefusalException(source.location(), new FileWatchProblem.MalformedGlob(text));
    }
  }

  RelativePath source() {
    return source;
  }

  boolean excludes() {
    return source.written().startsWith("!");
  }

  Path root() {
    return root;
  }

  List<Segment> segments() {
    return segments;
  }
}
