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

/** The licences of what is installed in {@code node_modules}. */
public final class LicenseReport {
  private final Host host;
  private final Set<Path> seen = new HashSet<>();
  private final SortedMap<String, SortedSet<String>> packages = new TreeMap<>();

  private LicenseReport(Host host) {
    this.host = host;
  }

  /**
   * @param words parts of the licences' names to keep; {@code names} leaves the packages out
   */
  public static List<String> of(Host host, Path project, List<String> words) {
    Path modules =
        FilePaths.selfAndAncestors(project).stream()
            .map(folder -> folder.resolve("node_modules"))
            .filter(host::isFolder)
            .findFirst()
            .orElseThrow(
                () ->
                    new RefusalException(
                        "there is no node_modules here or above", "Install the packages first."));
    LicenseReport found = new LicenseReport(host);
    found.add(modules);
    List<String> filters =
        words.stream()
            .filter(word -> !word.equals("names"))
            .map(word -> word.toLowerCase(Locale.ROOT))
            .toList();
    List<String> lines = new ArrayList<>();
    found.packages.forEach(
        (licence, names) -> {
          if (filters.isEmpty()
              || filters.stream().anyMatch(licence.toLowerCase(Locale.ROOT)::contains)) {
            lines.add(licence);
            lines.addAll(
                words.contains("names")
                    ? List.of()
                    : names.stream().map(name -> "   " + name).toList());
          }
        });
    return lines;
  }

  private void add(Path modules) {
    for (Path entry : host.list(modules)) {
      String name = FilePaths.name(entry);
      if (!seen.add(host.realPath(entry))) {
        continue;
      }
      if (name.startsWith("@")) {
        add(entry);
      } else if (name.equals(".pnpm")) {
        host.list(entry).forEach(stored -> add(stored.resolve("node_modules")));
      } else if (host.isFile(entry.resolve("package.json"))) {
        addPackage(entry);
        add(entry.resolve("node_modules"));
      }
    }
  }

  private void addPackage(Path folder) {
    Node json;
    try {
      json = Documents.read(host, folder.resolve("package.json"));
    } catch (RefusalException broken) {
      json = new Node.Empty(Location.of(folder));
    }
    Node declared = json.get(json.has("license") ? "license" : "licenses");
    List<String> licences =
        (declared instanceof Node.Sequence list ? list.items() : List.of(declared))
            .stream()
                .map(each -> each.text().orElse(each.text("type")))
                .filter(name -> !name.isEmpty())
                .toList();
    for (String licence : licences.isEmpty() ? List.of("UNKNOWN") : licences) {
      packages
          .computeIfAbsent(licence, unused -> new TreeSet<>())
          .add(json.get("name").text().orElse(FilePaths.name(folder)));
    }
  }
}
