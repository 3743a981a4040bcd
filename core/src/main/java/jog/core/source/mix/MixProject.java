package jog.core.source.mix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;

/** What the text of a mix.exs shows. An umbrella has its applications' dependencies and tasks. */
record MixProject(
    Map<String, MixAliases.Alias> aliases, Set<String> dependencies, List<MixTaskModule> ownTasks) {
  /** A further file that cannot be read goes to {@code problems}. */
  static MixProject read(Host host, Path file, Consumer<Problem> problems) {
    ElixirSource source = new ElixirSource(host, file);
    Path folder = FilePaths.parent(file);
    Set<String> dependencies = dependencies(source);
    List<Path> taskFiles = new ArrayList<>(MixTaskModule.filesOf(host, folder));
    for (Path application : applicationFiles(host, folder, source)) {
      tryRead(host, application, problems)
          .ifPresent(text -> dependencies.addAll(dependencies(text)));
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

  /** The names in {@code {:name, …}} and in {@code name: "~> 1.0"}, wherever they stand. */
  private static Set<String> dependencies(ElixirSource source) {
    Set<String> names = new HashSet<>();
    for (int i = 0; i < source.size(); i++) {
      ElixirToken token = source.at(i);
      ElixirToken next = source.at(i + 1);
      boolean startsTuple = token.kind() == ElixirToken.Kind.ATOM && source.at(i - 1).isCode("{");
      boolean hasVersion =
          token.kind() == ElixirToken.Kind.KEY
              && next.kind() == ElixirToken.Kind.STRING
              && next.text().matches("[~>=\\d].*");
      if (startsTuple || hasVersion) {
        names.add(token.text());
      }
    }
    return names;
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

  boolean dependsOnAny(String... names) {
    return Stream.of(names).anyMatch(dependencies::contains);
  }
}
