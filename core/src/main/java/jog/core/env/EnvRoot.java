package jog.core.env;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/**
 * The highest folder whose {@code .env} files are read.
 *
 * @param marker the file that made it the root; empty where none did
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
  private static final List<String> MARKERS =
      List.of("pnpm-workspace.yaml", "lerna.json", "nx.json", "turbo.json", "rush.json", ".git");

  /**
   * The search ends with the repository, so that a stray lockfile in the home counts for nothing.
   */
  public static EnvRoot find(Host host, Path start, Path project) {
    EnvRoot marked = null;
    for (Path folder : FilePaths.selfAndAncestors(start)) {
      Optional<String> lockfile = first(host, folder, LOCKFILES);
      if (lockfile.isPresent()) {
        return new EnvRoot(folder, lockfile.get());
      }
      marked =
          marked != null
              ? marked
              : first(host, folder, MARKERS)
                  .or(() -> declaresWorkspaces(host, folder))
                  .map(marker -> new EnvRoot(folder, marker))
                  .orElse(null);
      if (host.isRepositoryRoot(folder)) {
        break;
      }
    }
    return marked != null ? marked : new EnvRoot(start.startsWith(project) ? project : start, "");
  }

  public boolean isByLockfile() {
    return LOCKFILES.contains(marker);
  }

  /** How it was found, for people. */
  public String reason() {
    return marker.isEmpty()
        ? "the project's folder"
        : (isByLockfile() ? "the nearest lockfile, " : "marked by ") + marker;
  }

  private static Optional<String> first(Host host, Path folder, List<String> names) {
    return names.stream()
        .filter(
            name ->
                host.exists(folder.resolve(name))
                    && !host.isForeignInSharedFolder(folder.resolve(name)))
        .findFirst();
  }

  private static Optional<String> declaresWorkspaces(Host host, Path folder) {
    return first(host, folder, List.of("package.json"))
        .filter(
            name ->
                host.isFile(folder.resolve(name))
                    && host.readText(folder.resolve(name)).contains("\"workspaces\""));
  }
}
