package jog.core.source.mix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.task.NameResolver;

/**
 * A task that a project defines in {@code lib/mix/tasks}.
 *
 * @param summary its {@code @shortdoc}, without which {@code mix help} does not list it
 */
record MixTaskModule(String name, String module, Optional<String> summary, Location location) {
  private static final String NAMESPACE = "Mix.Tasks.";

  /** The Elixir files that may define a project's tasks. */
  static List<Path> filesOf(Host host, Path project) {
    return Glob.expand(host, project, "lib/mix/tasks/**/*.ex").stream()
        .filter(host::isFile)
        .toList();
  }

  static List<MixTaskModule> allIn(ElixirSource source) {
    List<MixTaskModule> tasks = new ArrayList<>();
    for (int i = 0; i < source.size(); i = source.after(i)) {
      if (source.at(i).isCode("defmodule")
          && source.at(i + 1).text().startsWith(NAMESPACE)
          && source.at(i + 2).isCode("do")) {
        read(source, i).ifPresent(tasks::add);
      }
    }
    return tasks;
  }

  /** Empty for a module that only serves other tasks. */
  private static Optional<MixTaskModule> read(ElixirSource source, int start) {
    Optional<String> summary = Optional.empty();
    boolean isTask = false;
    for (int i = start + 3; i < source.after(start + 2); i = source.after(i)) {
      ElixirToken next = source.at(i + 1);
      if (source.at(i).isCode("@shortdoc") && !next.isCode("false")) {
        boolean isString = next.kind() == ElixirToken.Kind.STRING;
        summary = Optional.of(isString ? source.display(new ElixirSource.Range(i + 1, i + 2)) : "");
      }
      isTask |= source.at(i).isCode("use") && next.text().endsWith("Mix.Task");
      isTask |= source.at(i).isCode("def") && next.isCode("run");
    }
    String module = source.at(start + 1).text();
    String name =
        Stream.of(module.substring(NAMESPACE.length()).split("\\.", -1))
            .map(MixTaskModule::commandName)
            .collect(Collectors.joining("."));
    return isTask || summary.isPresent()
        ? Optional.of(new MixTaskModule(name, module, summary, source.location(start)))
        : Optional.empty();
  }

  /** mix capitalizes each word of a name to find its module, so an acronym has to stay as it is. */
  private static String commandName(String part) {
    String snakeCase = NameResolver.toKebabCase(part).replace('-', '_');
    String capitalized =
        Stream.of(snakeCase.split("_", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining());
    return capitalized.equals(part) ? snakeCase : part;
  }
}
