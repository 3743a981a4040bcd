package jog.core.source.mise;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.problem.Location;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.source.spi.PrefixedTasks;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskFlow;
import jog.core.task.Variable;

/** Turns mise's definitions into tasks. */
final class MiseTasks {
  private final Os os;
  private final Path file;
  private final Path root;
  private final Optional<String> ownFile;
  private final PrefixedTasks tasks;

  private MiseTasks(Os os, Path file) {
    Optional<Path> standardRoot = MisePaths.rootOf(file);
    this.os = os;
    this.file = file;
    this.root = standardRoot.orElse(FilePaths.parent(file));
    this.ownFile = standardRoot.isPresent() ? Optional.empty() : Optional.of(FilePaths.name(file));
    this.tasks = new PrefixedTasks(SourceKind.MISE, file);
  }

  static TaskFile read(Host host, Path file) {
    MiseTasks reader = new MiseTasks(host.os(), file);
    List<Path> configFiles =
        reader.ownFile.isPresent() ? List.of(file) : MisePaths.configFiles(host, reader.root);
    return reader.toFile(new MiseDefinitions(host, reader.root, configFiles));
  }

  private TaskFile toFile(MiseDefinitions definitions) {
    Map<String, Integer> uses = new HashMap<>();
    definitions
        .byName()
        .forEach(
            (name, definition) -> {
              Stream.concat(Stream.of(withoutExtension(name)), definition.aliases().stream())
                  .distinct()
                  .forEach(word -> uses.merge(word, 1, Integer::sum));
            });
    // With no task, the file must not hide one above. And any name may be an unseen task's.
    if (definitions.hasTools()
        && !uses.isEmpty()
        && !uses.containsKey("install")
        && !definitions.mayHaveMore()) {
      addInstall();
    }
    definitions
        .byName()
        .forEach(
            (name, definition) -> {
              // mise runs every script that a name without its extension matches.
              String stem = withoutExtension(name);
              add(
                  definition.isScript() && uses.getOrDefault(stem, 0) == 1 ? stem : name,
                  definition);
            });
    definitions
        .problems()
        .forEach(
            problem ->
                tasks.warn(
                    Objects.requireNonNullElse(problem.location(), Location.of(root)),
                    problem.detail()));
    if (definitions.mayHaveMore()) {
      Delegation unknown = Delegation.to("mise", "");
      tasks.passOtherNames(
          name -> recipe(name, List.of("mise", "run", name), unknown, List.of()),
          "tasks",
          recipe("tasks", List.of("mise", "tasks", "ls"), unknown, List.of()));
    }
    return tasks.toFile();
  }

  private void addInstall() {
    tasks.add(
        "install",
        Location.of(file),
        Metadata.ofDescription("Install the project's tools"),
        recipe("install", List.of("mise", "install"), Delegation.to("mise", ""), List.of()));
  }

  private void add(String name, MiseDefinition definition) {
    if (!DelegatedRecipe.isSafeName(name)) {
      return;
    }
    MiseUsage usage = MiseUsage.parse(definition.text("usage"), definition.location());
    Delegation delegation = definition.delegation(usage.parameters(), os);
    Metadata metadata =
        new Metadata(
            description(definition, delegation),
            "",
            definition.aliases().stream()
                .filter(alias -> !alias.equals(name))
                .map(tasks::fullName)
                .toList(),
            definition.text("hide").equals("true")
                ? Metadata.Visibility.HIDDEN
                : Metadata.Visibility.LISTED);
    tasks.add(
        new Task(
            tasks.fullName(name),
            SourceKind.MISE,
            definition.location(),
            metadata,
            recipe(name, List.of("mise", "run", name), delegation, usage.required()),
            usage.required(),
            TaskFlow.NONE));
  }

  private String description(MiseDefinition definition, Delegation delegation) {
    if (!definition.text("description").isBlank()) {
      return definition.text("description");
    }
    return delegation.body().isEmpty() && !delegation.prerequisites().isEmpty()
        ? "needs " + String.join(", ", delegation.prerequisites())
        : String.join(" && ", definition.body(os));
  }

  private Recipe recipe(
      String name, List<String> words, Delegation delegation, List<Variable> required) {
    return new MiseRecipe(tasks.fullName(name), words, root, ownFile, delegation, required);
  }

  private static String withoutExtension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf(':') + 1 ? name.substring(0, dot) : name;
  }
}
