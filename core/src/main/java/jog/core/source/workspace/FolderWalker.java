package jog.core.source.workspace;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/** Finds the folders that a search selects, and lists no folder that cannot lead to one. */
final class FolderWalker {
  private final Host host;
  private final Path root;
  private final FolderSearch search;

  private FolderWalker(Host host, Path root, FolderSearch search) {
    this.host = host;
    this.root = root;
    this.search = search;
  }

  static List<Path> find(Host host, Path root, FolderSearch search) {
    FolderWalker walker = new FolderWalker(host, root, search);
    Set<Path> folders = Set.of(root);
    for (SegmentPattern segment : search.include().segments()) {
      Set<Path> next = new LinkedHashSet<>();
      for (Path folder : folders) {
        next.addAll(
            segment.isGlobstar()
                ? walker.selfAndDescendants(folder, segment)
                : walker.children(folder, segment));
      }
      folders = next;
    }
    List<Path> selected = new ArrayList<>(folders);
    selected.removeIf(folder -> !search.selects(FolderPattern.namesBetween(root, folder)));
    return selected;
  }

  private List<Path> children(Path folder, SegmentPattern segment) {
    if (search.hidesSubfolders(FolderPattern.namesBetween(root, folder))) {
      return List.of();
    }
    List<Path> children = new ArrayList<>();
    if (segment.isLiteral()) {
      // The prefix stops a segment named ~ from meaning the home.
      children.add(host.resolve(folder, "./" + segment.text()));
    } else {
      children.addAll(host.list(folder));
      children.removeIf(child -> !segment.matches(FilePaths.name(child)));
    }
    children.removeIf(child -> !host.isFolder(child));
    return children;
  }

  private List<Path> selfAndDescendants(Path start, SegmentPattern globstar) {
    List<Path> found = new ArrayList<>(List.of(start));
    Set<Path> linkTargets = new HashSet<>();
    Deque<Path> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      Path folder = pending.remove();
      Path realFolder = host.realPath(folder);
      for (Path child : children(folder, globstar)) {
        found.add(child);
        boolean isLink = !host.realPath(child).equals(realFolder.resolve(FilePaths.name(child)));
        if (!isLink || follows(child, linkTargets)) {
          pending.add(child);
        }
      }
    }
    return found;
  }

  /** Links can form a cycle, so each target is entered once, and never one above its link. */
  private boolean follows(Path link, Set<Path> targetsSoFar) {
    if (search.library() == FolderSearch.Library.NODE_GLOB) {
      return false;
    }
    Path target = host.realPath(link);
    return !link.startsWith(target) && targetsSoFar.add(target);
  }
}
