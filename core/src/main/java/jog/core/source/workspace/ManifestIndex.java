package jog.core.source.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** The packages of a workspace, its root among them, by name and by folder. */
final class ManifestIndex {
  private final Host host;
  private final Path root;
  private final Map<String, List<Manifest>> byName = new HashMap<>();
  private final Map<Path, Manifest> byFolder = new HashMap<>();

  ManifestIndex(Host host, Path root, List<Manifest> manifests, WorkspaceRules rules) {
    this.host = host;
    this.root = root;
    for (Manifest manifest : manifests) {
      byName.computeIfAbsent(rules.nameOf(manifest), unused -> new ArrayList<>()).add(manifest);
      byFolder.put(manifest.folder(), manifest);
    }
  }

  Path root() {
    return root;
  }

  List<Manifest> allNamed(String name) {
    return byName.getOrDefault(name, List.of());
  }

  Optional<Manifest> named(String name) {
    return allNamed(name).stream().findFirst();
  }

  /** The package at a path from a manifest. */
  Optional<Manifest> at(Path base, String path) {
    try {
      return Optional.ofNullable(byFolder.get(host.resolve(base, path)));
    } catch (RefusalException noValidPath) {
      return Optional.empty();
    }
  }
}
