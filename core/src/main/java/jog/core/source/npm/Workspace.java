package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import jog.core.data.Documents;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;

/**
 * A monorepo of npm, yarn, bun or pnpm.
 *
 * @param onlyLinks whether a plain version range means the registry's package, as under pnpm
 */
public record Workspace(Path root, List<String> patterns, boolean onlyLinks) {
  /**
   * @param dependencies the names of all packages that it may take from the workspace
   */
  public record MemberPackage(String name, Path folder, Set<String> dependencies) {}

  /** The nearest one at or above a folder, within the repository. */
  public static Optional<Workspace> around(Host host, Path start) {
    for (Path folder : FilePaths.selfAndAncestors(start)) {
      Optional<Workspace> workspace = at(host, folder);
      if (workspace.isPresent() || host.isRepositoryRoot(folder)) {
        return workspace;
      }
    }
    return Optional.empty();
  }

  public static Optional<Workspace> at(Host host, Path folder) {
    return host.memo().computeIfAbsent("workspace " + folder, () -> read(host, folder));
  }

  private static Optional<Workspace> read(Host host, Path folder) {
    Path pnpm = folder.resolve("pnpm-workspace.yaml");
    Path manifest = folder.resolve("package.json");
    if (host.isFile(pnpm) && !host.isForeignInSharedFolder(pnpm)) {
      return Optional.of(
          new Workspace(folder, Documents.read(host, pnpm).get("packages").texts(), true));
    } else if (!host.isFile(manifest)
        || !manifest(host, folder).has("workspaces")
        || host.isForeignInSharedFolder(manifest)) {
      return Optional.empty();
    }
    Node declared = manifest(host, folder).get("workspaces");
    List<String> patterns =
        (declared.has("packages") ? declared.get("packages") : declared).texts();
    return patterns.isEmpty()
        ? Optional.empty()
        : Optional.of(new Workspace(folder, patterns, false));
  }

  /** The last pattern that fits decides. */
  boolean holds(Host host, Path folder) {
    String path = root.relativize(folder).toString().replace('\\', '/');
    boolean held = false;
    for (String pattern : patterns) {
      Glob glob =
          host.memo().computeIfAbsent("glob " + pattern, () -> new Glob(plain(pattern), '/'));
      boolean negated = pattern.startsWith("!");
      if (glob.matches(path) || (negated && pattern.endsWith("/**") && glob.matches(path + "/"))) {
        held = !negated;
      }
    }
    return held && !path.isEmpty();
  }

  /** In the order of their paths. */
  public List<MemberPackage> packages(Host host) {
    SortedSet<Path> folders = new TreeSet<>();
    patterns.stream()
        .filter(pattern -> !pattern.startsWith("!"))
        .forEach(pattern -> folders.addAll(Glob.expand(host, root, plain(pattern))));
    List<MemberPackage> packages = new ArrayList<>();
    for (Path folder : folders) {
      if (host.isFile(folder.resolve("package.json"))
          && holds(host, folder)
          && !folder.endsWith("node_modules")) {
        Node json = manifest(host, folder);
        Set<String> dependencies = new HashSet<>();
        for (String kind :
            List.of(
                "dependencies", "devDependencies", "optionalDependencies", "peerDependencies")) {
          json.get(kind)
              .textsByKey()
              .forEach(
                  (name, range) -> {
                    if (!onlyLinks
                        || range.startsWith("workspace:")
                        || range.startsWith("link:")
                        || range.startsWith("file:")) {
                      dependencies.add(name);
                    }
                  });
        }
        packages.add(
            new MemberPackage(
                json.get("name").text().orElse(root.relativize(folder).toString()),
                folder,
                dependencies));
      }
    }
    return packages;
  }

  /** A broken one is reported when its tasks are read. */
  private static Node manifest(Host host, Path folder) {
    try {
      return PackageJson.read(host, folder.resolve("package.json")).json();
    } catch (RefusalException broken) {
      return new Node.Empty(Location.of(folder));
    }
  }

  private static String plain(String pattern) {
    String rest = pattern.substring(pattern.startsWith("!") ? 1 : 0);
    return rest.substring(
        rest.startsWith("./") ? 2 : 0,
        rest.length() - (rest.endsWith("/") && rest.length() > 2 ? 1 : 0));
  }
}
