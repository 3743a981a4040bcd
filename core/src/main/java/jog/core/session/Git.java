package jog.core.session;

import java.nio.file.Path;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.problem.Refusal;

/** What git's own files tell, with no process started. */
public final class Git {
  private Git() {}

  /** The branch, or the start of the commit where there is none. */
  public static Optional<String> branch(Host host) {
    try {
      for (Path folder : Walk.up(host.directory())) {
        Path git = folder.resolve(".git");
        if (host.isFile(git)) {
          git = host.resolve(folder, host.read(git).replaceFirst("^gitdir:", "").strip());
        }
        if (host.isFile(git.resolve("HEAD"))) {
          String head = host.read(git.resolve("HEAD")).strip();
          return Optional.of(
              head.startsWith("ref:")
                  ? head.replaceFirst("^ref:\\s*(refs/heads/)?", "")
                  : head.substring(0, Math.min(7, head.length())));
        }
      }
    } catch (Refusal unreadable) {
      // The prompt does without.
    }
    return Optional.empty();
  }
}
