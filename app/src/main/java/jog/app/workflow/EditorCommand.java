package jog.app.workflow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.SearchPath;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.WordSplitter;

/** The command that opens a file at a line in {@code $VISUAL} or {@code $EDITOR}. */
final class EditorCommand {
  private EditorCommand() {}

  /**
   * Returns the program and its arguments. Refuses if there is no such program.
   *
   * @param waits whether an editor with a window of its own is told to stay until the file is
   *     closed
   */
  static List<String> words(Host host, Location location, boolean waits) {
    List<String> words = editor(host);
    String name = FilePaths.name(Path.of(words.get(0))).replaceFirst("\\.(exe|cmd|bat|sh)$", "");
    String file = location.file().toAbsolutePath().toString();
    String line = Integer.toString(Math.max(1, location.line()));
    List<String> wait =
        waits && !words.contains("--wait") && !words.contains("-w") ? List.of("--wait") : List.of();
    switch (name) {
      case "code", "code-insiders", "codium", "cursor", "windsurf" -> {
        words.addAll(wait);
        words.addAll(List.of("--goto", file + ":" + line));
      }
      case "subl", "zed" -> {
        words.addAll(wait);
        words.add(file + ":" + line);
      }
      case "idea", "pycharm", "webstorm", "goland", "clion", "rubymine", "mate" -> {
        words.addAll(wait);
        words.addAll(List.of("--line", line, file));
      }
      case "kate" -> words.addAll(List.of("--line", line, file));
      case "hx", "helix" -> words.add(file + ":" + line);
      case "notepad", "ed" -> words.add(file);
      default -> words.addAll(List.of("+" + line, file));
    }
    return words;
  }

  /** The same command, drawing on standard error. */
  static List<String> onStandardError(List<String> words) {
    List<String> redirected = new ArrayList<>(List.of("/bin/sh", "-c", "exec \"$@\" >&2", "sh"));
    redirected.addAll(words);
    return redirected;
  }

  private static List<String> editor(Host host) {
    String value =
        host.nonEmptyEnv("VISUAL")
            .or(() -> host.nonEmptyEnv("EDITOR"))
            .filter(text -> !text.isBlank())
            .orElse(host.os() == Os.WINDOWS ? "notepad" : "vi");
    // A path with spaces often comes without quotes.
    List<String> words =
        new ArrayList<>(
            SearchPath.of(host).find(value).isPresent()
                ? List.of(value)
                : WordSplitter.splitWithoutComments(value));
    words.set(0, host.expandHome(words.get(0)));
    if (SearchPath.of(host).find(words.get(0)).isEmpty()) {
      throw new RefusalException(new WorkflowProblem.NoEditor(words.get(0)));
    }
    return words;
  }
}
