package jog.core.source.deno;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;

/** A folder that deno takes for a member of a workspace, and the root whose tasks it inherits. */
record DenoWorkspace(Path root, Path member) {
  /** The nearest folder above that declares members decides, in deno.json or in package.json. */
  static Optional<DenoWorkspace> ofMember(Host host, Path member) {
    for (Path folder : FilePaths.selfAndAncestors(member)) {
      DenoWorkspace candidate = new DenoWorkspace(folder, member);
      Optional<DenoWorkspace> above =
          folder.equals(member) ? Optional.empty() : Optional.of(candidate);
      try {
        Node denoMembers =
            configIn(host, folder)
                .map(DenoWorkspace::membersIn)
                .orElse(new Node.Empty(Location.of(folder)));
        Node npmMembers = DenoConfig.packageJsonIn(host, folder).get("workspaces");
        if (denoMembers instanceof Node.Sequence || npmMembers instanceof Node.Sequence) {
          boolean isMember =
              candidate.isSelectedBy(denoMembers.texts(), host)
                  || (candidate.isSelectedBy(npmMembers.texts(), host)
                      && host.isFile(member.resolve(DenoConfig.PACKAGE_FILE)));
          return isMember ? above : Optional.empty();
        }
      } catch (RefusalException broken) {
        // deno runs nothing below a broken file either, and reading it as the root reports why.
        return above;
      }
      if (host.isRepositoryRoot(folder)) {
        break;
      }
    }
    return Optional.empty();
  }

  Set<String> memberTaskNames(Host host) {
    return taskNamesIn(host, member);
  }

  Set<String> rootTaskNames(Host host) {
    Set<String> names = new HashSet<>(taskNamesIn(host, root));
    // The root may have only a package.json.
    names.addAll(DenoConfig.packageJsonIn(host, root).get("scripts").textsByKey().keySet());
    return names;
  }

  private static Set<String> taskNamesIn(Host host, Path folder) {
    try {
      return configIn(host, folder).map(config -> config.taskNames(host)).orElse(Set.of());
    } catch (RefusalException reportedByItsReader) {
      return Set.of();
    }
  }

  private static Optional<DenoConfig> configIn(Host host, Path folder) {
    return DenoConfig.defaultFileIn(host, folder)
        .filter(file -> !host.isForeignInSharedFolder(file))
        .map(file -> DenoConfig.read(host, file));
  }

  private static Node membersIn(DenoConfig config) {
    Node workspace = config.json().get("workspace");
    return workspace.has("members") ? workspace.get("members") : workspace;
  }

  /** A plain path always selects its folder. An exclusion takes precedence over any glob. */
  private boolean isSelectedBy(List<String> patterns, Host host) {
    boolean included = false;
    boolean excluded = false;
    for (String pattern : patterns) {
      if (pattern.startsWith("!")) {
        excluded |= matches(pattern.substring(1));
      } else if (pattern.contains("*") || pattern.contains("?")) {
        included |= matches(pattern);
      } else if (host.resolve(root, "./" + pattern).equals(member)) {
        return true;
      }
    }
    return included && !excluded;
  }

  /** deno matches a file in the member, ignores case, and has no brackets or braces. */
  private boolean matches(String pattern) {
    String glob =
        pattern
            .replaceFirst("^(\\./)+", "")
            .replaceFirst("/+$", "")
            .replaceAll("[\\[\\]{}\\\\]", "\\\\$0");
    String path = root.relativize(member).toString().replace('\\', '/');
    return new Glob(glob.toLowerCase(Locale.ROOT) + "/-", '/')
        .matches(path.toLowerCase(Locale.ROOT) + "/-");
  }
}
