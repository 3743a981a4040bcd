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
import jog.core.problem.RefusalException;

/** A folder that deno takes for a member of a workspace, and the root whose tasks it inherits. */
record DenoWorkspace(Path root, Path member) {
  /** The nearest folder above that declares members decides, in deno.json or in package.json. */
  static Optional<DenoWorkspace> ofMember(Host host, Path member) {
    for (Path folder : FilePaths.selfAndAncestors(member)) {
      Optional<DenoWorkspace> candidate = Optional.of(new DenoWorkspace(folder, member));
      Node denoMembers;
      try {
        denoMembers = configIn(host, folder).map(DenoWorkspace::membersIn).orElse(null);
      } catch (RefusalException broken) {
        // deno runs nothing below it either, and reading it as the root reports why.
        return folder.equals(member) ? Optional.empty() : candidate;
      }
      Node npmMembers = DenoConfig.packageJsonIn(host, folder).get("workspaces");
      if (denoMembers instanceof Node.Sequence || npmMembers instanceof Node.Sequence) {
        String path = folder.relativize(member).toString().replace('\\', '/');
        boolean isMember =
            (denoMembers != null && selects(denoMembers.texts(), path))
                || (selects(npmMembers.texts(), path)
                    && host.isFile(member.resolve(DenoConfig.PACKAGE_FILE)));
        return isMember && !path.isEmpty() ? candidate : Optional.empty();
      } else if (host.isRepositoryRoot(folder)) {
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

  /** A plain path always selects its folder. Among globs and exclusions, the last match decides. */
  private static boolean selects(List<String> patterns, String path) {
    boolean selected = false;
    for (String pattern : patterns) {
      boolean excludes = pattern.startsWith("!");
      String glob = pattern.replaceFirst("^!?(\\./)*", "").replaceFirst("/+$", "");
      if (!excludes && glob.equals(path)) {
        return true;
      }
      // deno matches the member's file, and knows only `*`, `**` and `?`.
      String escaped = glob.replaceAll("[\\[\\]{}\\\\]", "\\\\$0").toLowerCase(Locale.ROOT);
      if ((excludes || glob.contains("*") || glob.contains("?"))
          && new Glob(escaped + "/-", '/').matches(path.toLowerCase(Locale.ROOT) + "/-")) {
        selected = !excludes;
      }
    }
    return selected;
  }
}
