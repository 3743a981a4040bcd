package jog.core.source.tools;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.problem.Limits;
import jog.core.source.Reader;
import jog.core.task.About;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads a Makefile's targets as text. Asking make would run code, even with {@code -n}. */
public final class MakeReader implements Reader {
  @Override
  public Source source() {
    return Source.MAKE;
  }

  @Override
  public List<String> fileNames() {
    return List.of("GNUmakefile", "makefile", "Makefile");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Map<String, Makefile.Rule> rules = new LinkedHashMap<>();
    add(host, file, Walk.parent(file), rules, new HashSet<>());
    return TaskFile.of(
        Source.MAKE,
        file,
        rules.values().stream()
            .map(
                rule ->
                    new Task(
                        rule.target(),
                        Source.MAKE,
                        rule.at(),
                        About.described(rule.description()),
                        new ByTool(
                            rule.target(), List.of("make", rule.target()), Walk.parent(file))))
            .toList());
  }

  private static void add(
      Host host, Path file, Path folder, Map<String, Makefile.Rule> rules, Set<Path> seen) {
    if (seen.size() < Limits.NESTING && seen.add(host.realPath(file))) {
      Makefile makefile = Makefile.parse(host.read(file), file);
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
