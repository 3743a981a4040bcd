package jog.core.source.rake;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.problem.Limits;

/**
 * Chooses how to start a gem's program in a project.
 *
 * @param folder the Rakefile's
 */
record RubyPrograms(Host host, Path folder) {
  /** The project's binstub; else through Bundler, if the bundle has the gem; else from PATH. */
  List<String> command(String program) {
    if (host.isExecutable(folder.resolve("bin").resolve(program))) {
      return host.os() == Os.WINDOWS
          ? List.of("ruby", "bin/" + program)
          : List.of("./bin/" + program);
    }
    // Rails needs rake.
    return isInBundle(program) || isInBundle("rails") || isInBundle("railties")
        ? List.of("bundle", "exec", program)
        : List.of(program);
  }

  boolean hasBundle() {
    return !bundleFiles().isEmpty();
  }

  /** Whether the nearest Gemfile, its lock file or a gemspec beside it names a gem. */
  boolean isInBundle(String gem) {
    Pattern mention =
        Pattern.compile(
            "(?m)^ {4}%1$s \\(|^[^#\\n]{0,200}(?:gem|dependency)[ (]{1,9}(?:['\"]|%%q<)%1$s['\">]"
                .formatted(Pattern.quote(gem)));
    return bundleFiles().stream()
        .anyMatch(file -> mention.matcher(host.readStart(file, Limits.MAX_FILE_BYTES)).find());
  }

  private List<Path> bundleFiles() {
    for (Path above : FilePaths.selfAndAncestors(folder)) {
      if (host.isFile(above.resolve("Gemfile")) || host.isFile(above.resolve("gems.rb"))) {
        List<Path> files = new ArrayList<>();
        for (String name : List.of("Gemfile", "Gemfile.lock", "gems.rb", "gems.locked")) {
          files.add(above.resolve(name));
        }
        files.addAll(Glob.expand(host, above, "*.gemspec"));
        return files;
      } else if (host.isRepositoryRoot(above)) {
        break;
      }
    }
    return List.of();
  }
}
