package jog.core.exec.watch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** The paths that git ignores, and those that no task cares about. */
final class IgnoreRules {
  private static final Pattern NOISE =
      Pattern.compile(
          "\\.git|node_modules|4913|\\.DS_Store|.*~|\\..*\\.sw.|\\.#.*|#.*#|.*___jb_(tmp|old)___");

  private record Rule(Glob glob, boolean negated, boolean onlyFolders) {}

  private final Host host;
  private final Map<Path, List<Rule>> rules = new HashMap<>();

  IgnoreRules(Host host) {
    this.host = host;
  }

  /** After a {@code .gitignore} has changed. */
  void clearCache() {
    rules.clear();
  }

  /** The nearest file's last rule that fits decides. */
  boolean isIgnored(Path path) {
    if (NOISE.matcher(FilePaths.name(path)).matches()) {
      return true;
    }
    for (Path folder : FilePaths.selfAndAncestors(FilePaths.parent(path))) {
      String relative = folder.relativize(path).toString().replace('\\', '/');
      for (Rule rule : rules.computeIfAbsent(folder, this::read)) {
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

  private List<Rule> read(Path folder) {
    List<Rule> found = new ArrayList<>();
    for (Path file : List.of(folder.resolve(".git/info/exclude"), folder.resolve(".gitignore"))) {
      for (String line : host.isFile(file) ? host.readText(file).split("\n") : new String[0]) {
        String pattern =
            line.stripTrailing().replaceFirst("^!", "").replaceFirst("/$", "").replace("{", "\\{");
        try {
          if (!pattern.isEmpty() && !line.startsWith("#")) {
            found.add(
                0,
                new Rule(
                    new Glob(
                        pattern.contains("/") ? pattern.replaceFirst("^/", "") : "**/" + pattern,
                        '/'),
                    line.startsWith("!"),
                    line.stripTrailing().endsWith("/")));
          }
        } catch (RefusalException malformed) {
          // git passes over such a line too.
        }
      }
    }
    return found;
  }
}
