package jog.app.repl;

import java.nio.file.Path;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** What git's own files tell, with no process started. */
public final class GitBranch {
  private GitBranch() {}

  /** The branch, or the start of the commit where there is none. */
  public static Optional<String> current(Host host) {
    try {
      for (Path folder : FilePaths.selfAndAncestors(host.directory())) {
        Path git = folder.resolve(".git");
        if (host.isFile(git)) {
          git = host.resolve(folder, host.readText(git).replaceFirst("^gitdir:", "").strip());
        }
        if (host.isFile(git.resolve("HEAD"))) {
          String head = host.readText(git.resolve("HEAD")).strip();
          return Optional.of(
              head.startsWith("ref:")
                  ? head.replaceFirst("^ref:\\s*(refs/heads/)?", "")
                  : head.substring(0, Math.min(7, head.length())));
        }
      }
    } catch (RefusalException unreadable) {
      // The prompt does without.
    }
    return Optional.empty();
  }
}
