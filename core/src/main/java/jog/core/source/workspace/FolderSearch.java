package jog.core.source.workspace;

import java.util.ArrayList;
import java.util.List;

/** One glob of a workspace, with the exclusions that its package manager applies to it. */
public record FolderSearch(FolderPattern include, List<FolderPattern> exclusions, Library library) {
  /** The ways in which the glob libraries of the package managers differ. */
  public enum Library {
    /** {@code **} matches a link, and does not go on below it. */
    NODE_GLOB,
    /**
     * The folder before the first wildcard is no match itself. Below it, a folder that is excluded
     * by its name hides its subfolders.
     */
    FAST_GLOB,
    OTHER
  }

  static List<FolderSearch> of(
      List<FolderPattern> includes, List<FolderPattern> exclusions, Library library) {
    List<FolderSearch> searches = new ArrayList<>();
    for (FolderPattern include : includes) {
      searches.add(new FolderSearch(include, exclusions, library));
    }
    return searches;
  }

  /** Whether the search selects this path. It looks at no file. */
  public boolean selects(List<String> path) {
    if (!include.matches(path) || FolderPattern.anyMatches(exclusions, path)) {
      return false;
    } else if (library == Library.FAST_GLOB
        && !include.isLiteral()
        && path.size() == include.literalPrefixLength()) {
      return false;
    }
    for (int length = 1; length < path.size(); length++) {
      if (hidesSubfolders(path.subList(0, length))) {
        return false;
      }
    }
    return true;
  }

  boolean hidesSubfolders(List<String> path) {
    boolean namesHide = library == Library.FAST_GLOB && path.size() > include.literalPrefixLength();
    for (FolderPattern exclusion : exclusions) {
      boolean hides = exclusion.endsWithAnything() || (namesHide && exclusion.endsWithLiteral());
      if (hides && exclusion.matches(path)) {
        return true;
      }
    }
    return false;
  }
}
