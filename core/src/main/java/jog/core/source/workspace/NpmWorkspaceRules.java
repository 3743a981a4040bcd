package jog.core.source.workspace;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import jog.core.host.FilePaths;

/** npm 11. */
public final class NpmWorkspaceRules extends WorkspaceRules {
  private final Settings settings;

  public NpmWorkspaceRules(Settings settings) {
    this.settings = settings;
  }

  /** npm matches exclusions against the text of the other patterns, as well as against folders. */
  @Override
  public List<FolderSearch> searches(List<String> patterns) {
    List<String> inclusions = new ArrayList<>();
    List<String> exclusions = new ArrayList<>();
    for (String pattern : patterns) {
      int marks = 0;
      while (pattern.startsWith("!", marks)) {
        marks++;
      }
      String glob = pattern.substring(marks).replace('\\', '/');
      if (marks % 2 == 1) {
        exclusions.add(glob);
      } else {
        cancelExclusionsOf(glob, exclusions);
        inclusions.add(glob);
      }
    }
    List<FolderPattern> included = new ArrayList<>();
    for (String inclusion : inclusions) {
      if (!isCoveredByAny(inclusion, exclusions)) {
        included.addAll(FolderPattern.parse(inclusion));
      }
    }
    exclusions.add("**/node_modules/**");
    return FolderSearch.of(included, parseWithHidden(exclusions), FolderSearch.Library.NODE_GLOB);
  }

  private static void cancelExclusionsOf(String inclusion, List<String> exclusions) {
    Iterator<String> remaining = exclusions.iterator();
    while (remaining.hasNext()) {
      if (covers(remaining.next(), inclusion)) {
        remaining.remove();
        // As in npm, the exclusion that follows a cancelled one is not looked at.
        if (remaining.hasNext()) {
          remaining.next();
        }
      }
    }
  }

  private static boolean isCoveredByAny(String inclusion, List<String> exclusions) {
    for (String exclusion : exclusions) {
      if (covers(exclusion, inclusion)) {
        return true;
      }
    }
    return false;
  }

  /** On text, {@code a/} and {@code a/**} match only what has a slash after the a. */
  private static boolean covers(String exclusion, String inclusion) {
    boolean endsWithSlash = inclusion.endsWith("/");
    if (exclusion.endsWith("/") && !endsWithSlash) {
      return false;
    }
    for (FolderPattern pattern : FolderPattern.parse(exclusion)) {
      FolderPattern onText = endsWithSlash ? pattern : pattern.withoutOwnFolder();
      if (onText.matches(FolderPattern.namesIn(inclusion))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int pathDepth() {
    return 1;
  }

  @Override
  String nameOf(Manifest manifest) {
    if (!manifest.name().isEmpty()) {
      return manifest.name();
    }
    String parent = FilePaths.name(FilePaths.parent(manifest.folder()));
    return (parent.startsWith("@") ? parent + "/" : "") + FilePaths.name(manifest.folder());
  }

  @Override
  RootRole rootRole(boolean matchesPattern) {
    return super.rootRole(matchesPattern || settings.isOn("include-workspace-root"));
  }

  @Override
  List<Dependency> dependenciesOf(Manifest manifest) {
    return manifest.mergedDependencies(
        Manifest.PEER, Manifest.PROD, Manifest.OPTIONAL, Manifest.DEV);
  }

  @Override
  Optional<Manifest> resolve(Dependency dependency, Manifest dependent, ManifestIndex packages) {
    if (dependency.isFolder()) {
      return packages.at(dependent.folder(), dependency.afterProtocol());
    }
    Optional<Manifest> member = packages.named(dependency.name());
    // npm cannot install this protocol, so the project is another tool's, with no lock file yet.
    if (dependency.protocol().equals(Dependency.WORKSPACE)) {
      return member;
    }
    String range =
        dependency.protocol().equals("npm:")
            ? dependency.withoutAlias().specifier()
            : dependency.specifier();
    return member.filter(
        it -> range.isEmpty() || range.equals("*") || VersionRange.satisfies(it.version(), range));
  }
}
