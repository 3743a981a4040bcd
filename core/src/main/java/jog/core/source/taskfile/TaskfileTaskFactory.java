package jog.core.source.taskfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    this.command = new TaskfileCommand(file, host.directory(), usage);
    this.required = new RequiredVariables(host, FilePaths.parent(file), taskfile);
  }

  /** Task takes a word with {@code =} for a variable. */
  static boolean isCallable(String name) {
    return DelegatedRecipe.isSafeName(name) && !name.contains("=");
  }

  TaskFile taskFile() {
    List<Task> tasks = new ArrayList<>();
    for (TaskfileEntry entry : taskfile.entries()) {
      if (!entry.isInternal()) {
        addTasks(entry, tasks);
      }
    }
    return TaskFile.of(SourceKind.TASK, file, tasks).withUnlisted(this);
  }

  private void addTasks(TaskfileEntry entry, List<Task> tasks) {
    List<String> aliases = entry.aliases().stream().distinct().filter(this::isUsableAlias).toList();
    String description = TaskfileDescription.of(entry, taskfile);
    boolean isListed = isCallable(entry.name()) && !MergedTaskfile.isWildcard(entry.name());
    // jog calls a task by its name, so an alias that the task can tell from it is a hidden task.
    boolean readsAlias = !aliases.isEmpty() && usage.isReadBy(entry, "ALIAS");
    List<String> plainAliases = new ArrayList<>();
    Metadata hidden =
        Metadata.ofDescription(description).withVisibility(Metadata.Visibility.HIDDEN);
    for (String alias : aliases) {
      if (isListed && (!readsAlias || entry.name().equals(alias + ":default"))) {
        plainAliases.add(alias);
      } else {
        tasks.add(toTask(alias, Optional.of(entry), hidden));
      }
    }
    if (isListed) {
      Metadata metadata = new Metadata(description, "", plainAliases, Metadata.Visibility.LISTED);
      tasks.add(toTask(entry.name(), Optional.of(entry), metadata));
    }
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
    // A file that jog did not read may have the very name, which comes before a wildcard.
    Optional<TaskfileEntry> certain =
        runs && !taskfile.mayBeUnlisted(name) ? entry : Optional.empty();
    String description = certain.map(each -> TaskfileDescription.of(each, taskfile)).orElse("");
    return Optional.of(
        new Candidate(toTask(name, certain, Metadata.ofDescription(description)), runs));
  }

  private Task toTask(String name, Optional<TaskfileEntry> entry, Metadata metadata) {
    return new Task(
        name,
        SourceKind.TASK,
        entry.map(TaskfileEntry::location).orElse(Location.of(file)),
        metadata,
        new TaskfileRecipe(name, command, new TaskfileWords(usage, entry)),
        entry.map(required::toAskFor).orElse(List.of()),
        TaskFlow.NONE);
  }
}
