package jog.core.source.workspace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Yarn 1, which has no exclusions and selects no member by its path. */
public final class ClassicYarnWorkspaceRules extends WorkspaceRules {
  @Override
  public List<FolderSearch> searches(List<String> patterns) {
    List<FolderSearch> searches = new ArrayList<>();
    for (String inclusion : inclusionsIn(patterns)) {
      searches.addAll(
          FolderSearch.of(
              FolderPattern.parse(inclusion),
              FolderPattern.parseWithHidden(inclusion + "/node_modules/**"),
              FolderSearch.Library.NODE_GLOB));
    }
    return searches;
  }

  @Override
  public int pathDepth() {
    return Integer.MAX_VALUE;
  }

  @Override
  Optional<String> missingField(Manifest manifest) {
    return Stream.of("name", "version")
        .filter(key -> manifest.json().text(key).isEmpty())
        .findFirst();
  }

  /** Of two entries for one name, Yarn keeps the first that names a version. */
  @Override
  List<Dependency> dependenciesOf(Manifest manifest) {
    Map<String, Dependency> byName = new LinkedHashMap<>();
    for (Dependency next : manifest.dependencies(Manifest.OPTIONAL, Manifest.PROD, Manifest.DEV)) {
      byName.merge(
          next.name(),
          next,
          (first, later) -> namesVersion(later) && !namesVersion(first) ? later : first);
    }
    return List.copyOf(byName.values());
  }

  private static boolean namesVersion(Dependency dependency) {
    return !dependency.specifier().isEmpty() && !dependency.specifier().equals("*");
  }

  @Override
  Optional<Manifest> resolve(Dependency dependency, Manifest dependent, ManifestIndex packages) {
    return packages
        .named(dependency.name())
        .filter(member -> VersionRange.satisfies(member.version(), dependency.specifier()));
  }
}
