package jog.core.source.workspace;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Works out which other packages of its workspace a package depends on. */
record DependencyResolver(
    WorkspaceRules rules, WorkspaceDeclaration declaration, ManifestIndex packages) {
  WorkspacePackage resolve(Manifest manifest, boolean isDefault) {
    Set<Path> dependencies = new LinkedHashSet<>();
    Set<Path> runtimeDependencies = new HashSet<>();
    List<Dependency> inProduction = manifest.dependencies(Manifest.PROD, Manifest.OPTIONAL);
    for (Dependency dependency : rules.dependenciesOf(manifest)) {
      Optional<Path> folder =
          rules
              .resolve(dependency, manifest, packages)
              .map(Manifest::folder)
              .filter(it -> !it.equals(manifest.folder()));
      folder.ifPresent(dependencies::add);
      folder.filter(it -> inProduction.contains(dependency)).ifPresent(runtimeDependencies::add);
    }
    Set<Path> links = new LinkedHashSet<>();
    for (Dependency dependency :
        manifest.dependencies(Manifest.PROD, Manifest.DEV, Manifest.OPTIONAL, Manifest.PEER)) {
      linkTarget(dependency, manifest).ifPresent(it -> links.add(it.folder()));
    }
    links.removeAll(dependencies);
    links.remove(manifest.folder());
    return new WorkspacePackage(manifest, isDefault, dependencies, runtimeDependencies, links);
  }

  private Optional<Manifest> linkTarget(Dependency written, Manifest dependent) {
    Dependency dependency = declaration.lookUpInCatalog(written);
    String rest = dependency.afterProtocol();
    return switch (dependency.protocol()) {
      case "link:", "portal:", "file:" -> packages.at(dependent.folder(), rest);
      case Dependency.WORKSPACE ->
          rest.startsWith(".")
              ? packages.at(dependent.folder(), rest)
              : rules
                  .resolve(dependency, dependent, packages)
                  .or(() -> packages.named(dependency.withoutAlias().name()));
      default ->
          written.protocol().equals("catalog:")
              ? rules.resolve(dependency, dependent, packages)
              : Optional.empty();
    };
  }
}
