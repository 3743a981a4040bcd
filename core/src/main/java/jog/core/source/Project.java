package jog.core.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.store.Config;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskNode;
import jog.core.task.TaskTree;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that are found from a folder.
 *
 * @param root the real path of the nearest task file's folder; else the repository, or the folder
 *     itself
 * @param hasTaskFile whether there is any task file, apart from the user's own
 */
public record Project(
    Host host,
    Config config,
    LoadOptions loadOptions,
    Path root,
    boolean hasTaskFile,
    TaskTree tree) {
  public String title() {
    for (TaskFile file : tree.files()) {
      if (!file.metadata().description().isEmpty()) {
        return file.metadata().description();
      }
    }
    return FilePaths.name(root);
  }

  public List<Problem> problems() {
    List<Problem> problems = new ArrayList<>();
    tree.files().forEach(file -> problems.addAll(file.problems()));
    problems.addAll(config.legacy().problems());
    return problems;
  }

  public boolean isBroken() {
    return tree.files().stream().anyMatch(TaskFile::isBroken);
  }

  /** Refuses while a broken file outranks the task's own; any broken file, if there is no task. */
  public void failIfShadowedByBrokenFile(@Nullable Task task) {
    for (TaskFile file : tree.files()) {
      if (file.isBroken()) {
        List<Problem> problems = new ArrayList<>(file.problems());
        if (task != null) {
          problems.add(
              Problem.error(
                  null,
                  "`" + task.name() + "` may mean something else in " + file.name(),
                  "Mend that file, or add `--from " + task.source().key() + "`."));
        }
        throw new RefusalException(problems);
      } else if (task != null && holds(file, task)) {
        return;
      }
    }
  }

  /** The file that a task came from, or that includes the one it came from. */
  public Optional<TaskFile> fileOf(Task task) {
    for (TaskFile file : tree.files()) {
      if (holds(file, task)) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  @SuppressWarnings("ReferenceEquality") // Two files may define equal tasks.
  private static boolean holds(TaskFile file, Task task) {
    for (Task held : file.tasks()) {
      if (held == task) {
        return true;
      }
    }
    return false;
  }

  /** The listed tasks at and below an entry that run by their name, as the files have them. */
  public List<Task> tasksInFileOrder(TaskNode top) {
    Set<Task> wanted = Collections.newSetFromMap(new IdentityHashMap<>());
    wanted.addAll(top.listedTasks());
    return tree.files().stream()
        .flatMap(file -> file.tasks().stream())
        .filter(task -> wanted.contains(task) && !task.isLocked() && !tree.isShadowed(task))
        .toList();
  }

  /** The same project with other files. */
  public Project withFiles(List<TaskFile> files) {
    return new Project(host, config, loadOptions, root, hasTaskFile, new TaskTree(files));
  }

  /** The entries of the sources that are not trusted. */
  public List<Task> lockedTasks() {
    List<Task> locked = new ArrayList<>();
    for (TaskFile file : tree.files()) {
      if (file.tasks().size() == 1 && file.tasks().get(0).isLocked()) {
        locked.addAll(file.tasks());
      }
    }
    return locked;
  }

  /** The launcher that gets every name that no task has. */
  public Optional<Task> catchAllTask() {
    return tree.files().stream()
        .filter(file -> file.source() == SourceKind.XFILE)
        .flatMap(file -> file.tasks().stream())
        .findFirst();
  }

  /** With its files read again. */
  public Project reload() {
    return ProjectLoader.load(host, loadOptions);
  }
}
