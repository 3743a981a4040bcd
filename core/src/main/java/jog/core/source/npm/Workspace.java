package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
 * @param patterns globs for the members' folders; one that starts with {@code !} excludes
 */
public record Workspace(Path root, List<String> patterns, Linking linking) {
  private static final List<String> DEPENDENCY_KEYS =
      List.of("dependencies", "devDependencies", "optionalDependencies", "peerDependencies");

  /** Which dependencies the package manager links to members, rather than downloads. */
  public enum Linking {
    /** Any that has a member's name. */
    BY_NAME,
    /** Only those with a {@code workspace:}, {@code link:} or {@code file:} range, as in pnpm. */
    BY_PROTOCOL
  }

  /**
   * One package of a workspace.
   *
   * @param dependencies the names of its dependencies that may be other members
   */
  public record MemberPackage(
      String name, Path folder, Set<String> dependencies, boolean hasScripts) {}

  /** The nearest workspace whose root is at or above a folder, within the repository. */
  public static Optional<Workspace> findEnclosing(Host host, Path start) {
    for (Path folder : FilePaths.selfAndAncestors(start)) {
      Optional<Workspace> workspace = findAt(host, folder);
      if (workspace.isPresent() || host.isRepositoryRoot(folder)) {
        return workspace;
      }
    }
    return Optional.empty();
  }

  /** The workspace whose root is this folder. */
  public static Optional<Workspace> findAt(Host host, Path folder) {
    return host.memo().computeIfAbsent("workspace " + folder, () -> read(host, folder));
  }

  private static Optional<Workspace> read(Host host, Path folder) {
    Path pnpmFile = folder.resolve("pnpm-workspace.yaml");
    if (host.isFile(pnpmFile) && !host.isForeignInSharedFolder(pnpmFile)) {
      List<String> patterns = Documents.read(host, pnpmFile).get("packages").texts();
      return Optional.of(new Workspace(folder, patterns, Linking.BY_PROTOCOL));
    }
    Path packageFile = folder.resolve(PackageJson.FILE_NAME);
    if (!host.isFile(packageFile)) {
      return Optional.empty();
    }
    Node json = readOrEmpty(host, packageFile);
    if (!json.has("workspaces") || host.isForeignInSharedFolder(packageFile)) {
      return Optional.empty();
    }
    // yarn also accepts an object that has the list under "packages".
    Node declared = json.get("workspaces");
    List<String> patterns =
        (declared.has("packages") ? declared.get("packages") : declared).texts();
    return patterns.isEmpty()
        ? Optional.empty()
        : Optional.of(new Workspace(folder, patterns, Linking.BY_NAME));
  }

  /** Whether the patterns select a folder. The last one that matches decides. */
  boolean contains(Host host, Path folder) {
    String path = root.relativize(folder).toString().replace('\\', '/');
    boolean selected = false;
    for (String pattern : patterns) {
      Glob glob =
          host.memo().computeIfAbsent("glob " + pattern, () -> new Glob(toGlob(pattern), '/'));
      boolean excludes = pattern.startsWith("!");
      // "!a/**" also excludes the folder a itself.
      if (glob.matches(path) || (excludes && pattern.endsWith("/**") && glob.matches(path + "/"))) {
        selected = !excludes;
      }
    }
    return selected && !path.isEmpty();
  }

  /** The members, sorted by path. */
  public List<MemberPackage> packages(Host host) {
    SortedSet<Path> candidates = new TreeSet<>();
    for (String pattern : patterns) {
      if (!pattern.startsWith("!")) {
        candidates.addAll(Glob.expand(host, root, toGlob(pattern)));
      }
    }
    List<MemberPackage> members = new ArrayList<>();
    for (Path folder : candidates) {
      Path packageFile = folder.resolve(PackageJson.FILE_NAME);
      if (host.isFile(packageFile) && contains(host, folder) && !folder.endsWith("node_modules")) {
        Node json = readOrEmpty(host, packageFile);
        String name = json.get("name").text().orElse(root.relativize(folder).toString());
        members.add(
            new MemberPackage(
                name, folder, linkedDependencies(json), !json.get("scripts").fields().isEmpty()));
      }
    }
    return members;
  }

  private Set<String> linkedDependencies(Node json) {
    Set<String> names = new HashSet<>();
    for (String key : DEPENDENCY_KEYS) {
      for (Map.Entry<String, String> dependency : json.get(key).textsByKey().entrySet()) {
        if (linking == Linking.BY_NAME || hasLocalProtocol(dependency.getValue())) {
          names.add(dependency.getKey());
        }
      }
    }
    return names;
  }

  private static boolean hasLocalProtocol(String range) {
    return range.startsWith("workspace:") || range.startsWith("link:") || range.startsWith("file:");
  }

  /** A broken file counts as empty here; it is reported when its tasks are read. */
  private static Node readOrEmpty(Host host, Path packageFile) {
    try {
      return PackageJson.read(host, packageFile).json();
    } catch (RefusalException broken) {
      return new Node.Empty(Location.of(packageFile));
    }
  }

  /** Strips a leading "!" and "./", and a trailing slash. */
  private static String toGlob(String pattern) {
    String glob = pattern.startsWith("!") ? pattern.substring(1) : pattern;
    int start = glob.startsWith("./") ? 2 : 0;
    int end = glob.endsWith("/") && glob.length() > 2 ? glob.length() - 1 : glob.length();
    return glob.substring(start, end);
  }
}
