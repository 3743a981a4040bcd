package jog.core.source.deno;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Problem;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.source.spi.SourceReader;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the tasks of a {@code deno.json}, and from a workspace's member those of its root. */
public final class DenoReader implements SourceReader {
  static final List<String> DEFAULT_NAMES = List.of("deno.json", "deno.jsonc");

  /** Present if this reads the root's file for a member. */
  private final Optional<DenoWorkspace> workspace;

  public DenoReader() {
    this(Optional.empty());
  }

  private DenoReader(Optional<DenoWorkspace> workspace) {
    this.workspace = workspace;
  }

  @Override
  public SourceKind kind() {
    return SourceKind.DENO;
  }

  @Override
  public List<String> fileNames() {
    return DEFAULT_NAMES;
  }

  @Override
  public List<Path> filesIn(Host host, Path folder, Predicate<String> present) {
    return workspace.isEmpty() || workspace.get().root().equals(folder)
        ? SourceReader.super.filesIn(host, folder, present)
        : List.of();
  }

  @Override
  public Optional<SourceReader> readerAbove(Host host, Path folder) {
    return workspace.isPresent()
        ? Optional.empty()
        : DenoWorkspace.ofMember(host, folder).map(found -> new DenoReader(Optional.of(found)));
  }

  @Override
  public boolean recognizes(Path file) {
    String name = FilePaths.name(file);
    return (name.startsWith("deno.") || name.contains(".deno."))
        && (name.endsWith(".json") || name.endsWith(".jsonc"));
  }

  @Override
  public TaskFile read(Host host, Path file) {
    DenoConfig config = DenoConfig.read(host, file);
    List<Problem> errors = DenoValidator.errors(config);
    if (!errors.isEmpty()) {
      List<Task> declared =
          config.tasks().fields().stream()
              .map(task -> toTask(task, config, Metadata.Visibility.HIDDEN))
              .toList();
      return TaskFile.refusedByItsTool(kind(), file, declared, errors);
    }
    Set<String> memberNames = workspace.map(each -> each.memberTaskNames(host)).orElse(Set.of());
    List<Task> tasks = new ArrayList<>();
    for (Node.Field task : config.tasks().fields()) {
      if (isCallable(task.key()) && !memberNames.contains(task.key())) {
        tasks.add(toTask(task, config, Metadata.Visibility.LISTED));
      }
    }
    for (Node.Field script : config.packageScripts(host).fields()) {
      String name = script.key();
      if (isCallable(name) && !config.tasks().has(name) && !memberNames.contains(name)) {
        scriptVisibility(host, config)
            .ifPresent(visibility -> tasks.add(toTask(script, config, visibility)));
      }
    }
    return TaskFile.of(SourceKind.DENO, file, tasks);
  }

  @Override
  public TaskFile readForCheck(Host host, Path file) {
    TaskFile tasks = read(host, file);
    if (tasks.isBroken()) {
      return tasks;
    }
    // A member's task may depend on one of the root's.
    Set<String> inherited =
        DenoWorkspace.ofMember(host, FilePaths.parent(file))
            .map(found -> found.rootTaskNames(host))
            .orElse(Set.of());
    DenoConfig config = DenoConfig.read(host, file);
    return tasks.withProblems(DenoValidator.warnings(config, config.taskNames(host), inherited));
  }

  /**
   * deno runs the scripts of a package.json too. jog lists the nearest one as its own source, so
   * only those of a deno workspace's root, behind a member's package.json, are listed here.
   */
  private Optional<Metadata.Visibility> scriptVisibility(Host host, DenoConfig config) {
    if (workspace.isEmpty()
        || !host.isFile(workspace.get().member().resolve(DenoConfig.PACKAGE_FILE))) {
      return Optional.of(Metadata.Visibility.IMPLIED);
    }
    return config.json().has("workspace")
        ? Optional.of(Metadata.Visibility.LISTED)
        : Optional.empty();
  }

  /** deno reads a final {@code (!a|b)} as what to leave out of a pattern. */
  private static boolean isCallable(String name) {
    return DelegatedRecipe.isSafeName(name) && !(name.endsWith(")") && name.contains("(!"));
  }

  private static Task toTask(Node.Field field, DenoConfig config, Metadata.Visibility visibility) {
    // Either a command, or an object that may have one under "command".
    Node definition = field.value();
    List<String> body =
        definition.text().or(() -> definition.get("command").text()).stream().toList();
    List<String> dependencies = definition.get("dependencies").texts();
    String description = definition.get("description").text().orElse(String.join("", body));
    Delegation delegation =
        new Delegation("deno", "", List.of(), dependencies, body)
            .runningIn(FilePaths.parent(config.file()));
    return new Task(
        field.key(),
        SourceKind.DENO,
        field.location(),
        Metadata.ofDescription(description).withVisibility(visibility),
        new DenoRecipe(field.key(), config.file(), config.isDefault(), delegation));
  }
}
