package jog.core.source.workspace;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** pnpm 10. */
public final class PnpmWorkspaceRules extends WorkspaceRules {
  private final Settings settings;

  public PnpmWorkspaceRules(Settings settings) {
    this.settings = settings;
  }

  @Override
  public List<FolderSearch> searches(List<String> patterns) {
    List<FolderPattern> excluded =
        parseWithHidden(List.of("**/node_modules/**", "**/bower_components/**"));
    excluded.addAll(parse(exclusionsIn(patterns)));
    return FolderSearch.of(parse(inclusionsIn(patterns)), excluded, FolderSearch.Library.OTHER);
  }

  @Override
  public int pathDepth() {
    return settings.isOn("legacy-dir-filtering") ? Integer.MAX_VALUE : 0;
  }

  @Override
  public boolean allowsSharedNames() {
    return true;
  }

  @Override
  List<String> manifestNames() {
    return List.of("package.json", "package.json5", "package.yaml");
  }

  @Override
  RootRole rootRole(boolean matchesPattern) {
    return settings.isOn("include-workspace-root") ? RootRole.MEMBER : RootRole.ON_REQUEST;
  }

  @Override
  List<Dependency> dependenciesOf(Manifest manifest) {
    return manifest.mergedDependencies(
        Manifest.PEER, Manifest.DEV, Manifest.OPTIONAL, Manifest.PROD);
  }

  @Override
  Optional<Manifest> resolve(Dependency dependency, Manifest dependent, ManifestIndex packages) {
    if (dependency.isFolder()) {
      return packages.at(dependent.folder(), dependency.afterProtocol());
    } else if (!dependency.protocol().equals(Dependency.WORKSPACE)) {
      List<Manifest> candidates = packages.allNamed(dependency.name());
      return !candidates.isEmpty()
              && VersionRange.parse(dependency.specifier()).isPresent()
              && !dependency.specifier().isEmpty()
              && settings.isOn("link-workspace-packages")
          ? newestInRange(candidates, dependency.specifier())
          : Optional.empty();
    }
    Dependency wanted = dependency.withoutAlias();
    String range = Dependency.takesAnyVersion(wanted.specifier()) ? "*" : wanted.specifier();
    List<Manifest> candidates = packages.allNamed(wanted.name());
    if (candidates.stream().allMatch(candidate -> candidate.version().isEmpty())) {
      return VersionRange.parse(range).flatMap(valid -> candidates.stream().findFirst());
    }
    return newestInRange(candidates, range);
  }

  /** Here {@code *} also takes a prerelease. */
  private static Optional<Manifest> newestInRange(List<Manifest> candidates, String range) {
    return candidates.stream()
        .filter(candidate -> SemanticVersion.parse(candidate.version()).isPresent())
        .filter(it -> range.equals("*") || VersionRange.satisfies(it.version(), range))
        .max(Comparator.comparing(it -> SemanticVersion.parse(it.version()).orElseThrow()));
  }
}
