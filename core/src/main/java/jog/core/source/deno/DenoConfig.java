package jog.core.source.deno;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import jog.core.data.Documents;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;

/**
 * A configuration file of deno's.
 *
 * @param isDefault whether it is the one that deno takes in its folder
 */
record DenoConfig(Path file, Node json, boolean isDefault) {
  static final String PACKAGE_FILE = "package.json";

  static DenoConfig read(Host host, Path file) {
    return host.memo()
        .computeIfAbsent(
            "deno config " + file,
            () ->
                new DenoConfig(
                    file,
                    LooseJson.parse(host.readText(file), file),
                    defaultFileIn(host, FilePaths.parent(file)).filter(file::equals).isPresent()));
  }

  static Optional<Path> defaultFileIn(Host host, Path folder) {
    for (String name : DenoReader.DEFAULT_NAMES) {
      if (host.isFile(folder.resolve(name))) {
        return Optional.of(folder.resolve(name));
      }
    }
    return Optional.empty();
  }

  /** The package.json in a folder. A missing one is empty, and so is one that is broken. */
  static Node packageJsonIn(Host host, Path folder) {
    Path file = folder.resolve(PACKAGE_FILE);
    try {
      return host.isFile(file) ? Documents.read(host, file) : new Node.Empty(Location.of(file));
    } catch (RefusalException reportedByItsReader) {
      return new Node.Empty(Location.of(file));
    }
  }

  Node tasks() {
    return json.get("tasks");
  }

  /** The scripts of the package.json beside it, which deno reads only with a default file. */
  Node packageScripts(Host host) {
    return isDefault
        ? packageJsonIn(host, FilePaths.parent(file)).get("scripts")
        : new Node.Empty(json.location());
  }

  /** The names of its tasks and of those scripts. */
  Set<String> taskNames(Host host) {
    Set<String> names = new LinkedHashSet<>();
    tasks().fields().forEach(task -> names.add(task.key()));
    packageScripts(host).fields().forEach(script -> names.add(script.key()));
    return names;
  }
}
