package jog.core.report.calls;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import jog.core.host.Host;

/**
 * A program that a script starts, in a folder that is known.
 *
 * @param row the line of the script on which the command ends, from 0
 * @param variables the names that the script has set by then
 */
record Invocation(int row, String program, List<Word> words, Path folder, Set<String> variables) {
  /** The variables with which a tool reads another file, or runs other tasks. */
  private static final List<String> REDIRECTING_PREFIXES =
      List.of(
          "npm_config_",
          "pnpm_config_",
          "yarn_",
          "just_",
          "task_",
          "makefiles",
          "makeflags",
          "composer");

  boolean mayBeRedirected() {
    return variables.stream()
        .map(name -> name.toLowerCase(Locale.ROOT))
        .anyMatch(name -> REDIRECTING_PREFIXES.stream().anyMatch(name::startsWith));
  }

  /** The command that its words from an index on make up, as after {@code npx}. */
  Invocation from(int index) {
    return new Invocation(
        row, words.get(index).text(), words.subList(index + 1, words.size()), folder, variables);
  }

  /** Where a path leads from a folder; empty unless it is a plain path to a folder. */
  static Optional<Path> folderAt(Host host, Path base, String path) {
    if (path.isEmpty() || path.chars().anyMatch(c -> c < ' ' || "*?[{~".indexOf(c) >= 0)) {
      return Optional.empty();
    }
    Path folder = host.resolve(base, path);
    // Programs disagree on what `..` is behind a link.
    return host.isFolder(folder) && host.realPath(folder).equals(folder)
        ? Optional.of(folder)
        : Optional.empty();
  }
}
