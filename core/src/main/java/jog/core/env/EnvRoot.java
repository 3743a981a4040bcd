package jog.core.env;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import org.jspecify.annotations.Nullable;

/**
 * The highest folder whose {@code .env} files are read.
 *
 * @param marker the file that made it the root; empty if there is none
 */
public record EnvRoot(Path folder, String marker) {
  private static final List<String> LOCKFILES =
      List.of(
          "package-lock.json",
          "npm-shrinkwrap.json",
          "yarn.lock",
          "pnpm-lock.yaml",
          "bun.lock",
          "bun.lockb",
          "deno.lock");
  private static final List<String> WORKSPACE_MARKERS =
      List.of("pnpm-workspace.yaml", "lerna.json", "nx.json", "turbo.json", "rush.json", ".git");

  /**
   * Finds the folder of the nearest lockfile, else of the nearest workspace marker, else the
   * project's. The search stops at the repository's root, so a stray lockfile in the home is
   * ignored.
   */
  public static EnvRoot find(Host host, Path start, Path project) {
    EnvRoot workspace = null;
    for (Path folder : FilePaths.selfAndAncestors(start)) {
      String lockfile = firstExisting(host, folder, LOCKFILES);
      if (lockfile != null) {
        return new EnvRoot(folder, lockfile);
      }
      if (workspace == null) {
        workspace = workspaceAt(host, folder);
      }
      if (host.isRepositoryRoot(folder)) {
        break;
      }
    }
    if (workspace != null) {
      return workspace;
    }
    return new EnvRoot(start.startsWith(project) ? project : start, "");
  }

  public boolean hasLockfile() {
    return LOCKFILES.contains(marker);
  }

  /** Describes how the root was found, for {@code --show-env}. */
  public String reason() {
    if (marker.isEmpty()) {
      return "the project's folder";
    }
    return (hasLockfile() ? "the nearest lockfile, " : "marked by ") + marker;
  }

  private static @Nullable EnvRoot workspaceAt(Host host, Path folder) {
    String marker = firstExisting(host, folder, WORKSPACE_MARKERS);
    if (marker != null) {
      return new EnvRoot(folder, marker);
    }
    Path packageJson = folder.resolve("package.json");
    boolean declaresWorkspaces =
        isUsable(host, packageJson)
            && host.isFile(packageJson)
            && host.readText(packageJson).contains("\"workspaces\"");
    return declaresWorkspaces ? new EnvRoot(folder, "package.json") : null;
  }

  private static @Nullable String firstExisting(Host host, Path folder, List<String> names) {
    for (String name : names) {
      if (isUsable(host, folder.resolve(name))) {
        return name;
      }
    }
    return null;
  }

  private static boolean isUsable(Host host, Path file) {
    return host.exists(file) && !host.isForeignInSharedFolder(file);
  }
}
