package jog.app.repl;

import java.nio.file.Path;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** Reads the current branch from git's files, which is faster than starting git. */
final class GitBranch {
  private static final int SHORT_HASH_LENGTH = 7;

  private GitBranch() {}

  /** The branch, or the short hash of a detached HEAD. Empty outside a readable repository. */
  static Optional<String> current(Host host) {
    try {
      for (Path folder : FilePaths.selfAndAncestors(host.directory())) {
        Path head = gitFolder(host, folder).resolve("HEAD");
        if (host.isFile(head)) {
          return Optional.of(describe(host.readText(head).strip()));
        }
      }
    } catch (RefusalException unreadable) {
      // The branch is only a decoration, and not worth an error.
    }
    return Optional.empty();
  }

  /** In a worktree or a submodule, {@code .git} is a file that names the real folder. */
  private static Path gitFolder(Host host, Path folder) {
    Path git = folder.resolve(".git");
    return host.isFile(git)
        ? host.resolve(folder, host.readText(git).replaceFirst("^gitdir:", "").strip())
        : git;
  }

  private static String describe(String head) {
    return head.startsWith("ref:")
        ? head.replaceFirst("^ref:\\s*(refs/heads/)?", "")
        : head.substring(0, Math.min(SHORT_HASH_LENGTH, head.length()));
  }
}
