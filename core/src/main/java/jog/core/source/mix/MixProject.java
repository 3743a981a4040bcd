package jog.core.source.mix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;

/** What the text of a mix.exs shows. An umbrella has its applications' dependencies and tasks. */
record MixProject(
    Map<String, MixAliases.Alias> aliases,
    List<MixDependency> dependencies,
    List<MixTaskModule> ownTasks) {
  /** A further file that cannot be read goes to {@code problems}. */
  static MixProject read(Host host, Path file, Consumer<Problem> problems) {
    ElixirSource source = new ElixirSource(host, file);
    Path folder = FilePaths.parent(file);
    List<MixDependency> dependencies = new ArrayList<>(MixDependency.allIn(source));
    List<Path> taskFiles = new ArrayList<>(MixTaskModule.filesOf(host, folder));
    for (Path application : applicationFiles(host, folder, source)) {
      tryRead(host, application, problems)
          .ifPresent(text -> dependencies.addAll(MixDependency.allIn(text)));
      taskFiles.addAll(MixTaskModule.filesOf(host, FilePaths.parent(application)));
    }
    List<MixTaskModule> ownTasks = new ArrayList<>();
    for (Path taskFile : taskFiles) {
      tryRead(host, taskFile, problems)
          .ifPresent(text -> ownTasks.addAll(MixTaskModule.allIn(text)));
    }
    return new MixProject(MixAliases.read(source), dependencies, ownTasks);
  }

  private static Optional<ElixirSource> tryRead(Host host, Path file, Consumer<Problem> problems) {
    try {
      return Optional.of(new ElixirSource(host, file));
    } catch (RefusalException unreadable) {
      unreadable.problems().forEach(problems);
      return Optional.empty();
    }
  }

  private static List<Path> applicationFiles(Host host, Path folder, ElixirSource source) {
    for (int i = 0; i < source.size(); i++) {
      if (source.at(i).is(ElixirToken.Kind.KEY, "apps_path")
          && source.at(i + 1).kind() == ElixirToken.Kind.STRING) {
        return host.list(host.resolve(folder, source.at(i + 1).text())).stream()
            .map(application -> application.resolve(MixReader.DEFAULT_NAME))
            .filter(host::isFile)
            .toList();
      }
    }
    return List.of();
  }

  boolean dependsOn(String name) {
    return dependencies.stream().anyMatch(dependency -> dependency.name().equals(name));
  }

  boolean runsWithAny(String... names) {
    return dependencies.stream()
        .anyMatch(
            dependency ->
                dependency.isUsedInDevelopment() && List.of(names).contains(dependency.name()));
  }
}
