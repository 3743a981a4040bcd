package jog.core.source.taskfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskFlow;
import jog.core.task.UnlistedTasks;

/** Makes jog's tasks of a merged Taskfile: those to list, and others as they are named. */
final class TaskfileTaskFactory implements UnlistedTasks {
  private final Path file;
  private final MergedTaskfile taskfile;
  private final VariableUsage usage;
  private final TaskfileCommand command;
  private final RequiredVariables required;

  TaskfileTaskFactory(Host host, Path file, MergedTaskfile taskfile) {
    this.file = file;
    this.taskfile = taskfile;
    this.usage = new VariableUsage(taskfile);
    this.command = new TaskfileCommand(file, host.directory());
    this.required = new RequiredVariables(host, FilePaths.parent(file), taskfile);
  }

  /** Task takes a word with {@code =} for a variable. */
  static boolean isCallable(String name) {
    return DelegatedRecipe.isSafeName(name) && !name.contains("=");
  }

  TaskFile taskFile() {
    List<Task> tasks = new ArrayList<>();
    Set<String> namespaces = new HashSet<>();
    for (TaskfileEntry entry : taskfile.entries()) {
      if (entry.isInternal()) {
        continue;
      }
      // A submenu's default has to come before its first task.
      String name = entry.name();
      for (int colon = name.indexOf(':'); colon >= 0; colon = name.indexOf(':', colon + 1)) {
        String namespace = name.substring(0, colon);
        if (namespaces.add(namespace)) {
          defaultOf(namespace).ifPresent(tasks::add);
        }
      }
      tasks.addAll(tasksOf(entry));
    }
    return TaskFile.of(SourceKind.TASK, file, tasks).withUnlisted(this);
  }

  private Optional<Task> defaultOf(String namespace) {
    if (!isUsableAlias(namespace)) {
      return Optional.empty();
    }
    TaskfileEntry entry = taskfile.withAlias(namespace).get(0);
    return entry.isInternal() || !entry.isDefaultOf(namespace)
        ? Optional.empty()
        : Optional.of(toTask(namespace, entry, Metadata.Visibility.SUBMENU_DEFAULT, List.of()));
  }

  private List<Task> tasksOf(TaskfileEntry entry) {
    List<String> aliases =
        entry.aliases().stream()
            .distinct()
            .filter(alias -> isUsableAlias(alias) && !entry.isDefaultOf(alias))
            .toList();
    boolean isListed = isCallable(entry.name()) && !MergedTaskfile.isWildcard(entry.name());
    // jog calls a task by its name, so an alias that the task can tell from it is a hidden task.
    if (isListed && (aliases.isEmpty() || !usage.isReadBy(entry, "ALIAS"))) {
      return List.of(toTask(entry.name(), entry, Metadata.Visibility.LISTED, aliases));
    }
    List<Task> tasks = new ArrayList<>();
    if (isListed) {
      tasks.add(toTask(entry.name(), entry, Metadata.Visibility.LISTED, List.of()));
    }
    aliases.forEach(
        alias -> tasks.add(toTask(alias, entry, Metadata.Visibility.HIDDEN, List.of())));
    return tasks;
  }

  private boolean isUsableAlias(String alias) {
    return isCallable(alias)
        && !MergedTaskfile.isWildcard(alias)
        && !taskfile.hasName(alias)
        && taskfile.withAlias(alias).size() == 1;
  }

  /**
   * An internal task and an ambiguous alias go to Task as well. It says why it refuses them, where
   * jog might take them for the start of another name.
   */
  @Override
  public Optional<Candidate> find(String name) {
    if (!isCallable(name)) {
      return Optional.empty();
    }
    Optional<TaskfileEntry> entry = taskfile.find(name);
    boolean runs = entry.isPresent() && !entry.get().isInternal();
    boolean isKnown = taskfile.hasName(name) || !taskfile.withAlias(name).isEmpty();
    if (!runs && !isKnown && !taskfile.mayBeUnlisted(name)) {
      return Optional.empty();
    }
    // A file that jog did not read may have this exact name, which comes before a wildcard.
    Task task =
        runs && !taskfile.mayBeUnlisted(name)
            ? toTask(name, entry.get(), Metadata.Visibility.LISTED, List.of())
            : new Task(
                name,
                SourceKind.TASK,
                Location.of(file),
                Metadata.EMPTY,
                recipe(name, Optional.empty()));
    return Optional.of(new Candidate(task, runs));
  }

  @Override
  public Optional<Task> findInternal(String name) {
    return taskfile.hasName(name)
        ? taskfile
            .find(name)
            .filter(TaskfileEntry::isInternal)
            .map(entry -> toTask(name, entry, Metadata.Visibility.HIDDEN, List.of()))
        : Optional.empty();
  }

  private Task toTask(
      String name, TaskfileEntry entry, Metadata.Visibility visibility, List<String> aliases) {
    return new Task(
        name,
        SourceKind.TASK,
        entry.location(),
        new Metadata(TaskfileDescription.of(entry, taskfile), "", aliases, visibility),
        recipe(name, Optional.of(entry)),
        required.toAskFor(entry),
        TaskFlow.NONE);
  }

  private TaskfileRecipe recipe(String name, Optional<TaskfileEntry> entry) {
    return new TaskfileRecipe(name, command, new TaskfileWords(taskfile, usage, entry, this));
  }
}
