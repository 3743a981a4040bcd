package jog.core.source.workspace;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** Works out which other packages of its workspace a package depends on. */
record DependencyResolver(
    WorkspaceRules rules, WorkspaceDeclaration declaration, ManifestIndex packages) {
  WorkspacePackage resolve(Manifest manifest, boolean isDefault) {
    Set<Path> dependencies = new LinkedHashSet<>();
    for (Dependency dependency : rules.dependenciesOf(manifest)) {
      rules.resolve(dependency, manifest, packages).ifPresent(it -> dependencies.add(it.folder()));
    }
    Set<Path> links = new LinkedHashSet<>();
    for (Dependency dependency :
        manifest.dependencies(Manifest.PROD, Manifest.DEV, Manifest.OPTIONAL, Manifest.PEER)) {
      linkTarget(dependency, manifest).ifPresent(it -> links.add(it.folder()));
    }
    links.removeAll(dependencies);
    links.remove(manifest.folder());
    dependencies.remove(manifest.folder());
    return new WorkspacePackage(manifest, isDefault, dependencies, links);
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
