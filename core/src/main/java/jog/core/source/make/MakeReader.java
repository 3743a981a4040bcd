package jog.core.source.make;

import java.nio.file.Path;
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

/** Reads a Makefile's targets as text. Asking make would run code, even with {@code -n}. */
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
    Map<String, Makefile.Rule> rules = new LinkedHashMap<>();
    add(host, file, FilePaths.parent(file), rules, new HashSet<>());
    return TaskFile.of(
        SourceKind.MAKE,
        file,
        rules.values().stream()
            .map(
                rule ->
                    new Task(
                        rule.target(),
                        SourceKind.MAKE,
                        rule.at(),
                        Metadata.ofDescription(rule.description()),
                        new DelegatedRecipe(
                            rule.target(), List.of("make", rule.target()), FilePaths.parent(file))))
            .toList());
  }

  private static void add(
      Host host, Path file, Path folder, Map<String, Makefile.Rule> rules, Set<Path> seen) {
    if (seen.size() < Limits.MAX_NESTING && seen.add(host.realPath(file))) {
      Makefile makefile = Makefile.parse(host.readText(file), file);
      makefile
          .rules()
          .forEach(
              rule ->
                  rules.merge(
                      rule.target(),
                      rule,
                      (first, later) -> first.description().isEmpty() ? later : first));
      // Dependency files that a compiler wrote name every object file.
      makefile.includes().stream()
          .filter(name -> !name.endsWith(".d"))
          .flatMap(name -> Glob.expand(host, folder, name).stream())
          .filter(host::isFile)
          .forEach(other -> add(host, other, folder, rules, seen));
    }
  }
}
