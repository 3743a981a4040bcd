package jog.core.source.pixi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.data.TomlReader;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.source.spi.PrefixedTasks;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskFlow;
import jog.core.task.UnlistedTasks;

/** Turns a pixi manifest into tasks. */
final class PixiTasks {
  private static final int MAX_ENVIRONMENTS_SHOWN = 30;

  private final Path file;
  private final PixiWorkspace workspace;
  private final PrefixedTasks tasks;

  private PixiTasks(Path file, PixiWorkspace workspace) {
    this.file = file;
    this.workspace = workspace;
    this.tasks = new PrefixedTasks(SourceKind.PIXI, file);
  }

  static TaskFile read(Host host, Path file) {
    if (!file.endsWith(PixiReader.MANIFEST) && !file.endsWith(PixiReader.PYPROJECT)) {
      throw new RefusalException(Location.of(file), new PixiProblem.UnknownFileName());
    }
    Node document = TomlReader.read(host, file);
    Node manifest = file.endsWith(PixiReader.MANIFEST) ? document : document.at("tool", "pixi");
    List<String> platforms =
        manifest.at(manifest.has("workspace") ? "workspace" : "project", "platforms").texts();
    PixiPlatform platform =
        PixiPlatform.of(host.os(), System.getProperty("os.arch", ""), platforms);
    PixiTasks reader = new PixiTasks(file, new PixiWorkspace(manifest, platform));
    // A manifest with only a package belongs to a workspace above.
    if (manifest.has("workspace") || manifest.has("project")) {
      reader.addInstall(host);
    }
    return reader.toFile();
  }

  private void addInstall(Host host) {
    if (!workspace.taskNames().contains("install")) {
      List<String> words = new ArrayList<>(List.of("pixi", "install"));
      if (!PixiReader.isFirstInFolder(host, file)) {
        words.addAll(List.of("--manifest-path", file.toString()));
      }
      tasks.addCommand("install", "Install the default environment", words);
    }
  }

  private TaskFile toFile() {
    for (String name : workspace.taskNames()) {
      Node.Field field = workspace.usualDefinition(name);
      if (field.value() instanceof Node.Scalar scalar && !scalar.isString()) {
        tasks.warn(field.location(), new PixiProblem.InvalidDefinition(name));
      } else if (DelegatedRecipe.isSafeName(name)) {
        List<String> environments = workspace.environmentsWith(name, MAX_ENVIRONMENTS_SHOWN);
        tasks.add(toTask(tasks.fullName(name), field, List.of(), environments, parserFor(field)));
      }
    }
    return tasks.toFile().withUnlisted(this::findInEnvironment);
  }

  /** Asks for nothing if the {@code args} depend on the environment that pixi will ask for. */
  private PixiWords parserFor(Node.Field usual) {
    PixiDefinition definition = new PixiDefinition(usual.value());
    List<String> parameters = definition.toDelegation().parameters();
    boolean allAgree =
        workspace.definitions(usual.key()).stream()
            .map(other -> new PixiDefinition(other.value()).toDelegation().parameters())
            .allMatch(parameters::equals);
    return allAgree ? definition.toParser() : new PixiWords(/* hasArgs= */ false, List.of());
  }

  /** {@code pixi:ENVIRONMENT:TASK}. Listing all of these would bury the tasks themselves. */
  private Optional<UnlistedTasks.Candidate> findInEnvironment(String name) {
    String[] parts = name.split(":", 3);
    if (parts.length < 3
        || !name.startsWith(SourceKind.PIXI.prefix())
        || !DelegatedRecipe.isSafeName(parts[1])
        || !DelegatedRecipe.isSafeName(parts[2])) {
      return Optional.empty();
    }
    return workspace
        .definitionIn(parts[1], parts[2])
        .map(
            field ->
                toTask(
                    name,
                    field,
                    List.of("--environment", parts[1]),
                    List.of(parts[1]),
                    new PixiDefinition(field.value()).toParser()))
        .map(task -> new UnlistedTasks.Candidate(task, /* matchesRule= */ true));
  }

  private Task toTask(
      String fullName,
      Node.Field field,
      List<String> options,
      List<String> environments,
      PixiWords parser) {
    PixiDefinition definition = new PixiDefinition(field.value());
    Metadata metadata = Metadata.ofDescription(definition.description());
    return new Task(
        fullName,
        SourceKind.PIXI,
        field.location(),
        field.key().startsWith("_")
            ? metadata.withVisibility(Metadata.Visibility.HIDDEN)
            : metadata,
        new PixiRecipe(
            fullName, field.key(), file, options, environments, parser, definition.toDelegation()),
        parser.required(),
        TaskFlow.NONE);
  }
}
