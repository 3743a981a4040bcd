package jog.core.source.python;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/**
 * The names that a project's own tasks have. No conventional task takes one, so that {@code jog
 * test} means the task that the project wrote.
 */
final class DeclaredNames {
  private DeclaredNames() {}

  static Set<String> in(Host host, Path folder) {
    Set<String> names = new HashSet<>();
    Node tool = Pyproject.orEmpty(host, folder).get("tool");
    Stream.of(
            tool.at("pdm", "scripts").fields(),
            tool.at("taskipy", "tasks").fields(),
            HatchEnvironments.setting(host, folder, "scripts").fields(),
            HatchEnvironments.in(host, folder).scripts(HatchEnvironments.DEFAULT))
        .forEach(fields -> fields.forEach(field -> names.add(field.key())));
    try {
      PoeConfig.defaultFile(host, folder, host.nameLookup(folder))
          .map(file -> PoeConfig.read(host, file).entries())
          .ifPresent(entries -> entries.forEach(entry -> names.add(entry.field().key())));
    } catch (RefusalException ignored) {
      // The poe source reports it.
    }
    return names;
  }
}
