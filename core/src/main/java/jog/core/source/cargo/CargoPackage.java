package jog.core.source.cargo;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.source.spi.DelegatedRecipe;

/**
 * The targets of a package: those that its manifest declares, and those that cargo finds by their
 * paths.
 */
record CargoPackage(String name, List<Target> binaries, String defaultRun, boolean hasBenches) {
  /** A binary or a benchmark. */
  record Target(String name, List<String> requiredFeatures, Location location) {}

  /** Empty for a virtual manifest. */
  static Optional<CargoPackage> of(Host host, Path file, Node manifest) {
    Node table = packageTable(manifest);
    if (!(table instanceof Node.Mapping)) {
      return Optional.empty();
    }
    Path folder = FilePaths.parent(file);
    Map<Path, String> binaries = new LinkedHashMap<>();
    if (host.isFile(folder.resolve("src/main.rs"))) {
      binaries.put(folder.resolve("src/main.rs"), table.text("name"));
    }
    binaries.putAll(sourcesIn(host, folder.resolve("src/bin")));
    Map<Path, String> benches = sourcesIn(host, folder.resolve("benches"));
    return Optional.of(
        new CargoPackage(
            table.text("name"),
            targets(
                host,
                file,
                manifest.get("bin"),
                discovers(manifest, "bin", "autobins") ? binaries : Map.of()),
            table.text("default-run"),
            !manifest.get("bench").items().isEmpty()
                || (discovers(manifest, "bench", "autobenches") && !benches.isEmpty())));
  }

  /** False if it surely has no binary and no benchmark. That is far cheaper than parsing it. */
  static boolean mayHaveTargets(Host host, Path file) {
    String text = host.readText(file);
    return text.contains("bin")
        || text.contains("bench")
        || Stream.of("src/main.rs", "src/bin", "benches")
            .anyMatch(path -> host.exists(file.resolveSibling(path)));
  }

  /** {@code [project]} is its older name. */
  private static Node packageTable(Node manifest) {
    return manifest.get(manifest.has("package") ? "package" : "project");
  }

  /** In the 2015 edition, declaring one target turns off the search for others of its kind. */
  private static boolean discovers(Node manifest, String kind, String switchKey) {
    Node table = packageTable(manifest);
    if (table.has(switchKey)) {
      return table.text(switchKey).equals("true");
    }
    boolean isFirstEdition = !table.has("edition") || table.text("edition").equals("2015");
    return !(isFirstEdition && manifest.has(kind));
  }

  /** The names of the targets {@code NAME.rs} and {@code NAME/main.rs}, by their paths. */
  private static Map<Path, String> sourcesIn(Host host, Path folder) {
    Map<Path, String> names = new LinkedHashMap<>();
    for (Path entry : host.list(folder)) {
      String name = FilePaths.name(entry);
      if (name.startsWith(".")) {
        continue;
      }
      if (name.endsWith(".rs")) {
        names.put(entry, name.substring(0, name.length() - ".rs".length()));
      } else if (host.isFile(entry.resolve("main.rs"))) {
        names.put(entry.resolve("main.rs"), name);
      }
    }
    return names;
  }

  /** A declared target replaces a discovered one with its name or its path. */
  private static List<Target> targets(
      Host host, Path file, Node declared, Map<Path, String> discovered) {
    Map<String, Target> byName = new LinkedHashMap<>();
    Map<Path, String> undeclared = new LinkedHashMap<>(discovered);
    for (Node target : declared.items()) {
      String name = target.text("name");
      byName.put(
          name, new Target(name, target.get("required-features").texts(), target.location()));
      undeclared.remove(host.resolve(FilePaths.parent(file), target.text("path")));
    }
    for (String name : undeclared.values()) {
      byName.putIfAbsent(name, new Target(name, List.of(), Location.of(file)));
    }
    return byName.values().stream()
        .filter(target -> DelegatedRecipe.isSafeName(target.name()))
        .toList();
  }
}
