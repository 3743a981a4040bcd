package jog.core.source.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** bun, as {@code bun run --filter} sees a workspace. */
public final class BunWorkspaceRules extends WorkspaceRules {
  /** Exclusions do not apply to a folder that is spelled out. */
  @Override
  public List<FolderSearch> searches(List<String> patterns) {
    List<FolderPattern> neverSearched = parseWithHidden(List.of("**/{node_modules,.git}/**"));
    List<FolderPattern> excluded = parseWithHidden(exclusionsIn(patterns));
    excluded.addAll(neverSearched);
    List<FolderSearch> searches = new ArrayList<>();
    for (String inclusion : inclusionsIn(patterns)) {
      // bun splits a glob at its slashes first, so these braces match nothing.
      if (inclusion.contains("{") && inclusion.matches(".*\\{[^}]*/.*")) {
        continue;
      }
      boolean isGlob = SegmentPattern.hasWildcard(inclusion) || inclusion.contains("{");
      searches.addAll(
          FolderSearch.of(
              FolderPattern.parseWithHidden(inclusion),
              isGlob ? excluded : neverSearched,
              FolderSearch.Library.OTHER));
    }
    return searches;
  }

  @Override
  Optional<String> missingField(Manifest manifest) {
    return manifest.name().isEmpty() ? Optional.of("name") : Optional.empty();
  }

  @Override
  RootRole rootRole(boolean matchesPattern) {
    return RootRole.NONE;
  }

  @Override
  List<Dependency> dependenciesOf(Manifest manifest) {
    return manifest.dependencies(Manifest.PROD, Manifest.DEV, Manifest.OPTIONAL);
  }

  /** bun orders its runs by name alone, whatever the range is. */
  @Override
  Optional<Manifest> resolve(Dependency dependency, Manifest dependent, ManifestIndex packages) {
    return packages.named(dependency.name());
  }
}
