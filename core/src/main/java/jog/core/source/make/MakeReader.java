package jog.core.source.make;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.source.spi.SourceReader;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads a Makefile's targets from its text. Asking make would run code, even with {@code -n}. */
public final class MakeReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.MAKE;
  }

  @Override
  public List<String> fileNames() {
    return List.of("GNUmakefile", "makefile", "Makefile");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Path folder = FilePaths.parent(file);
    RuleCollector collector = new RuleCollector(host, folder);
    collector.addFile(file);
    List<Task> tasks = new ArrayList<>();
    for (Makefile.Rule rule : collector.rulesByTarget.values()) {
      tasks.add(toTask(rule, folder));
    }
    return TaskFile.of(SourceKind.MAKE, file, tasks);
  }

  private static Task toTask(Makefile.Rule rule, Path folder) {
    return new Task(
        rule.target(),
        SourceKind.MAKE,
        rule.location(),
        Metadata.ofDescription(rule.description()),
        new DelegatedRecipe(rule.target(), List.of("make", rule.target()), folder));
  }

  /** Walks a root Makefile and the files that it includes. */
  private static final class RuleCollector {
    private final Host host;
    private final Path rootFolder;
    private final Map<String, Makefile.Rule> rulesByTarget = new LinkedHashMap<>();
    private final Set<Path> visited = new HashSet<>();

    RuleCollector(Host host, Path rootFolder) {
      this.host = host;
      this.rootFolder = rootFolder;
    }

    void addFile(Path file) {
      if (visited.size() >= Limits.MAX_NESTING || !visited.add(host.realPath(file))) {
        return;
      }
      Makefile makefile = Makefile.parse(host.readText(file), file);
      for (Makefile.Rule rule : makefile.rules()) {
        // A target may have several rules. The first that has a description represents it.
        rulesByTarget.merge(
            rule.target(), rule, (first, later) -> first.description().isEmpty() ? later : first);
      }
      for (String include : makefile.includes()) {
        // Dependency files that a compiler wrote name every object file.
        if (!include.endsWith(".d")) {
          addMatchingFiles(include);
        }
      }
    }

    private void addMatchingFiles(String pattern) {
      // make resolves an include against its working directory, not against the including file.
      for (Path file : Glob.expand(host, rootFolder, pattern)) {
        if (host.isFile(file)) {
          addFile(file);
        }
      }
    }
  }
}
