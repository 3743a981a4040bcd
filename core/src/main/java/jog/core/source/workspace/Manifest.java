package jog.core.source.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.data.Node;
import jog.core.host.FilePaths;

/**
 * The manifest of a package in a workspace.
 *
 * @param json {@link Node.Empty} if the file is broken
 */
public record Manifest(Path file, Node json) {
  static final String PROD = "dependencies";
  static final String DEV = "devDependencies";
  static final String OPTIONAL = "optionalDependencies";
  static final String PEER = "peerDependencies";

  public Path folder() {
    return FilePaths.parent(file);
  }

  /** Empty if it has none. */
  public String name() {
    return json.text("name");
  }

  String version() {
    return json.text("version");
  }

  boolean isBroken() {
    return json instanceof Node.Empty;
  }

  /** Whether it is a package.json, the only kind whose scripts jog runs. */
  public boolean isPackageJson() {
    return file.endsWith("package.json");
  }

  public boolean hasScripts() {
    return !json.get("scripts").fields().isEmpty();
  }

  /** The dependencies under these keys. One that several keys name is there several times. */
  List<Dependency> dependencies(String... keys) {
    List<Dependency> dependencies = new ArrayList<>();
    for (String key : keys) {
      json.get(key)
          .textsByKey()
          .forEach((name, specifier) -> dependencies.add(new Dependency(name, specifier.strip())));
    }
    return dependencies;
  }

  /** The dependencies under these keys. Of two with one name, that of the later key counts. */
  List<Dependency> mergedDependencies(String... keys) {
    Map<String, Dependency> byName = new LinkedHashMap<>();
    dependencies(keys).forEach(dependency -> byName.put(dependency.name(), dependency));
    return List.copyOf(byName.values());
  }
}
