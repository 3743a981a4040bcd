package jog.app.repl.toolbox;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import jog.core.data.Documents;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;

/** Lists the licences of the packages in {@code node_modules}. */
public final class LicenseReport {
  private static final String NAMES_ONLY = "names";

  private final Host host;

  /** Real paths, so that a linked package is read once and a cycle of links ends. */
  private final Set<Path> visited = new HashSet<>();

  private final SortedMap<String, SortedSet<String>> packagesByLicense = new TreeMap<>();

  private LicenseReport(Host host) {
    this.host = host;
  }

  /**
   * Returns the report's lines for the nearest {@code node_modules} in or above a folder.
   *
   * @param arguments substrings that select licences; {@code names} leaves out the packages
   */
  public static List<String> generate(Host host, Path folder, List<String> arguments) {
    LicenseReport report = new LicenseReport(host);
    report.scan(findNodeModules(host, folder));
    return report.lines(arguments);
  }

  private static Path findNodeModules(Host host, Path start) {
    for (Path folder : FilePaths.selfAndAncestors(start)) {
      Path modules = folder.resolve("node_modules");
      if (host.isFolder(modules)) {
        return modules;
      }
    }
    throw new RefusalException(new ToolboxProblem.NoNodeModules());
  }

  private List<String> lines(List<String> arguments) {
    List<String> filters =
        arguments.stream()
            .filter(argument -> !argument.equals(NAMES_ONLY))
            .map(filter -> filter.toLowerCase(Locale.ROOT))
            .toList();
    List<String> lines = new ArrayList<>();
    packagesByLicense.forEach(
        (license, packages) -> {
          if (filters.isEmpty()
              || filters.stream().anyMatch(license.toLowerCase(Locale.ROOT)::contains)) {
            lines.add(license);
            if (!arguments.contains(NAMES_ONLY)) {
              packages.forEach(name -> lines.add("   " + name));
            }
          }
        });
    return lines;
  }

  private void scan(Path modules) {
    for (Path entry : host.list(modules)) {
      if (!visited.add(host.realPath(entry))) {
        continue;
      }
      String name = FilePaths.name(entry);
      if (name.startsWith("@")) {
        scan(entry);
      } else if (name.equals(".pnpm")) {
        host.list(entry).forEach(version -> scan(version.resolve("node_modules")));
      } else if (host.isFile(entry.resolve("package.json"))) {
        addPackage(entry);
        scan(entry.resolve("node_modules"));
      }
    }
  }

  private void addPackage(Path folder) {
    Node manifest = readManifest(folder);
    String name = manifest.get("name").text().orElse(FilePaths.name(folder));
    for (String license : licensesOf(manifest)) {
      packagesByLicense.computeIfAbsent(license, unused -> new TreeSet<>()).add(name);
    }
  }

  private Node readManifest(Path folder) {
    try {
      return Documents.read(host, folder.resolve("package.json"));
    } catch (RefusalException broken) {
      return new Node.Empty(Location.of(folder));
    }
  }

  /** Older packages declare an object with a {@code type}, or a list of those. */
  private static List<String> licensesOf(Node manifest) {
    Node declared = manifest.get(manifest.has("license") ? "license" : "licenses");
    List<Node> entries = declared instanceof Node.Sequence list ? list.items() : List.of(declared);
    List<String> licenses =
        entries.stream()
            .map(entry -> entry.text().orElse(entry.text("type")))
            .filter(license -> !license.isEmpty())
            .toList();
    return licenses.isEmpty() ? List.of("UNKNOWN") : licenses;
  }
}
