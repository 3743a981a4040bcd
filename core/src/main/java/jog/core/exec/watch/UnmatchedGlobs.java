package jog.core.exec.watch;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import jog.core.problem.Problem;
import jog.core.task.RelativePath;

/** Finds the globs that match no watched file, since they would wait in silence. */
final class UnmatchedGlobs {
  private UnmatchedGlobs() {}

  static List<Problem> warnings(Collection<WatchGlobs> globs, Collection<WatchedFolder> folders) {
    Set<RelativePath> unmatched = new LinkedHashSet<>();
    globs.forEach(atRoot -> unmatched.addAll(atRoot.sources()));
    Set<RelativePath> matchingIgnored = new HashSet<>();
    for (WatchedFolder folder : folders) {
      for (Path name : folder.entries().keySet()) {
        WatchedFolder.Entry entry = folder.entry(name);
        if (unmatched.isEmpty()) {
          return List.of();
        } else if (entry.counts()) {
          folder.scope().selectors(name).forEach(unmatched::remove);
        } else if (!entry.stamp().isFolder()) {
          matchingIgnored.addAll(folder.scope().selectorsIfNotIgnored(name));
        }
      }
    }
    return unmatched.stream()
        .map(glob -> Problem.warning(glob.location(), describe(glob, matchingIgnored)))
        .toList();
  }

  private static FileWatchProblem describe(RelativePath glob, Set<RelativePath> matchingIgnored) {
    if (glob.written().isEmpty()) {
      return new FileWatchProblem.NothingToWatch(glob.base());
    }
    return matchingIgnored.contains(glob)
        ? new FileWatchProblem.GlobMatchesOnlyIgnored(glob.written())
        : new FileWatchProblem.GlobMatchesNothing(glob.written());
  }
}
