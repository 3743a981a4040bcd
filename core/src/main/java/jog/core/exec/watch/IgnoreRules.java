package jog.core.exec.watch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/**
 * Decides which paths are not watched: those that git ignores, and tools' and editors' own files.
 */
final class IgnoreRules {
  /** Vim creates a file named 4913 to test whether it can write to a folder. */
  private static final Pattern ALWAYS_IGNORED =
      Pattern.compile(
          "\\.git|node_modules|4913|\\.DS_Store|.*~|\\..*\\.sw.|\\.#.*|#.*#|.*___jb_(tmp|old)___");

  private record Rule(Glob glob, boolean negated, boolean onlyFolders) {}

  private final Host host;
  private final Map<Path, List<Rule>> rulesByFolder = new HashMap<>();

  IgnoreRules(Host host) {
    this.host = host;
  }

  /** Call this after a {@code .gitignore} has changed. */
  void clearCache() {
    rulesByFolder.clear();
  }

  /** As in git, the last matching rule in the nearest ignore file decides. */
  boolean isIgnored(Path path) {
    if (ALWAYS_IGNORED.matcher(FilePaths.name(path)).matches()) {
      return true;
    }
    for (Path folder : FilePaths.selfAndAncestors(FilePaths.parent(path))) {
      String relative = folder.relativize(path).toString().replace('\\', '/');
      for (Rule rule : rulesByFolder.computeIfAbsent(folder, this::readRules)) {
        if (rule.glob.matches(relative) && (!rule.onlyFolders || !host.isFile(path))) {
          return !rule.negated;
        }
      }
      if (host.isRepositoryRoot(folder)) {
        break;
      }
    }
    return false;
  }

  /** The rules of a folder's ignore files, highest precedence first. */
  private List<Rule> readRules(Path folder) {
    List<Rule> rules = new ArrayList<>();
    for (Path file : List.of(folder.resolve(".git/info/exclude"), folder.resolve(".gitignore"))) {
      if (host.isFile(file)) {
        for (String line : host.readText(file).split("\n")) {
          parseRule(line.stripTrailing()).ifPresent(rules::add);
        }
      }
    }
    Collections.reverse(rules);
    return rules;
  }

  private static Optional<Rule> parseRule(String line) {
    // Braces are not special to git.
    String pattern = line.replaceFirst("^!", "").replaceFirst("/$", "").replace("{", "\\{");
    if (pattern.isEmpty() || line.startsWith("#")) {
      return Optional.empty();
    }
    // A pattern with a slash is relative to its file; any other matches at every depth.
    String glob = pattern.contains("/") ? pattern.replaceFirst("^/", "") : "**/" + pattern;
    try {
      return Optional.of(new Rule(new Glob(glob, '/'), line.startsWith("!"), line.endsWith("/")));
    } catch (RefusalException malformed) {
      // git skips such a line too.
      return Optional.empty();
    }
  }
}
