package jog.core.exec.watch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.task.RelativePath;

/** The {@code watch} globs of a plan, which select the files whose changes count. */
final class WatchGlobs {
  private record Entry(Path base, Glob glob) {
    /** A glob that matches a folder covers everything in it. */
    boolean covers(Path path) {
      return FilePaths.selfAndAncestors(path).stream().anyMatch(this::matches);
    }

    private boolean matches(Path path) {
      return path.startsWith(base)
          && glob.matches(base.relativize(path).toString().replace('\\', '/'));
    }
  }

  private final List<Entry> includes = new ArrayList<>();
  private final List<Entry> excludes = new ArrayList<>();
  private final List<Path> literalPaths = new ArrayList<>();
  private final Set<Path> baseFolders = new LinkedHashSet<>();

  WatchGlobs(List<RelativePath> globs) {
    for (RelativePath glob : globs) {
      add(glob.base(), glob.written());
    }
  }

  private void add(Path folder, String text) {
    String pattern = text.replaceFirst("^!?(\\./)?", "").replaceFirst("/$", "");
    Path base = folder;
    while (pattern.startsWith("../")) {
      base = FilePaths.parent(base);
      pattern = pattern.substring("../".length());
    }
    baseFolders.add(base);
    Entry entry = new Entry(base, new Glob(pattern, '/'));
    if (text.startsWith("!")) {
      excludes.add(entry);
    } else {
      includes.add(entry);
      if (!Glob.isPattern(pattern)) {
        literalPaths.add(base.resolve(pattern));
      }
    }
  }

  /** The folders that the globs are relative to. */
  Set<Path> baseFolders() {
    return baseFolders;
  }

  /** Whether a change to the file counts. With no including glob, all but the excluded files do. */
  boolean selects(Path file) {
    return excludes.stream().noneMatch(entry -> entry.covers(file))
        && (includes.isEmpty() || includes.stream().anyMatch(entry -> entry.covers(file)));
  }

  /** Whether a glob without wildcards names this path, or a path below it. */
  boolean namesExplicitly(Path path) {
    return literalPaths.stream().anyMatch(literal -> literal.startsWith(path));
  }
}
