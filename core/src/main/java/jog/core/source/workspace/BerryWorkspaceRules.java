package jog.core.source.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Yarn 2 and later. */
public final class BerryWorkspaceRules extends WorkspaceRules {
  private final Settings settings;

  public BerryWorkspaceRules(Settings settings) {
    this.settings = settings;
  }

  @Override
  public List<FolderSearch> searches(List<String> patterns) {
    List<FolderPattern> excluded = parseWithHidden(exclusionsIn(patterns));
    excluded.addAll(parseWithHidden(List.of("**/node_modules", "**/.git", "**/.yarn")));
    return FolderSearch.of(parse(inclusionsIn(patterns)), excluded, FolderSearch.Library.FAST_GLOB);
  }

  @Override
  public boolean nests() {
    return true;
  }

  @Override
  RootRole rootRole(boolean matchesPattern) {
    return RootRole.ON_REQUEST;
  }

  @Override
  List<Dependency> dependenciesOf(Manifest manifest) {
    List<Dependency> dependencies = new ArrayList<>(manifest.dependencies(Manifest.DEV));
    dependencies.addAll(manifest.mergedDependencies(Manifest.PROD, Manifest.OPTIONAL));
    return dependencies;
  }

  @Override
  Optional<Manifest> resolve(Dependency dependency, Manifest dependent, ManifestIndex packages) {
    String range = dependency.afterProtocol();
    Optional<Manifest> member = packages.named(dependency.name());
    if (!dependency.protocol().equals(Dependency.WORKSPACE)) {
      return member.filter(it -> VersionRange.satisfies(it.version(), range) && linksByRange());
    } else if (!range.isEmpty() && Dependency.takesAnyVersion(range)) {
      return member;
    } else if (VersionRange.parse(range).isEmpty()) {
      return packages.at(packages.root(), range);
    }
    return member.filter(
        it -> VersionRange.satisfies(it.version().isEmpty() ? "0.0.0" : it.version(), range));
  }

  private boolean linksByRange() {
    String value = settings.get("enable-transparent-workspaces").orElse("true");
    return !value.equals("false") && !value.equals("0");
  }
}
