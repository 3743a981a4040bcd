package jog.core.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.store.Config;
import jog.core.task.NameResolver;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskNode;
import jog.core.task.TaskTree;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that are found from a folder.
 *
 * @param root the real path of the nearest primary file's folder; without one, the repository's
 *     root, or else the nearest fallback file's folder, or else the current folder
 * @param hasTaskFile whether a primary source has a file, not counting the user's personal ones
 */
public record Project(
    Host host,
    Config config,
    LoadOptions loadOptions,
    Path root,
    boolean hasTaskFile,
    TaskTree tree) {
  /** The first title that a file gives, or else the name of the root folder. */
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

  /** Where the first error of its files is, if they have one. */
  public Optional<Location> firstErrorLocation() {
    return problems().stream()
        .filter(Problem::isError)
        .flatMap(problem -> Stream.ofNullable(problem.location()))
        .findFirst();
  }

  public boolean isBroken() {
    return tree.files().stream().anyMatch(TaskFile::isBroken);
  }

  /**
   * Refuses if the task's file is broken, or one that takes precedence and might define the same
   * name. Given no task, refuses if any file is broken.
   */
  public void failIfShadowedByBrokenFile(@Nullable Task task) {
    for (TaskFile file : tree.primary().files()) {
      if (task == null ? file.isBroken() : mayShadow(file, task)) {
        List<Problem> problems = new ArrayList<>(file.problems());
        if (task != null) {
          problems.add(
              Problem.error(
                  null,
                  new ProjectProblem.ShadowedByBrokenFile(
                      task.name(), task.source(), file.name())));
        }
        throw new RefusalException(problems);
      } else if (task != null && defines(file, task)) {
        if (file.isBroken()) {
          throw new RefusalException(file.problems());
        }
        return;
      }
    }
  }

  private boolean mayShadow(TaskFile file, Task task) {
    if (file.hasUnknownNames()) {
      return true;
    } else if (!file.isBroken() || defines(file, task)) {
      return false;
    }
    // A syntax error hides what follows it, so any line that starts with the name counts.
    return host.readText(file.path())
        .lines()
        .map(line -> line.replaceFirst("^@", ""))
        .anyMatch(line -> line.startsWith(task.name() + ":") || line.startsWith(task.name() + " "));
  }

  /** Refuses if a file is broken so that jog cannot tell which names it has. */
  public void failIfNamesAreUnknown() {
    failIfBrokenFileMayDefine(name -> false);
  }

  /** Refuses if a broken file might have a task with such a name. */
  public void failIfBrokenFileMayDefine(Predicate<String> isName) {
    for (TaskFile file : tree.files()) {
      if (file.hasUnknownNames()
          || (file.isBroken() && file.tasks().stream().map(Task::name).anyMatch(isName))) {
        throw new RefusalException(file.problems());
      }
    }
  }

  /** The file that a task came from, or that includes the one it came from. */
  public Optional<TaskFile> fileOf(Task task) {
    for (TaskFile file : (task.source().isFallback() ? tree.fallback() : tree).files()) {
      if (defines(file, task)) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  @SuppressWarnings("ReferenceEquality") // Two files may define equal tasks.
  private static boolean defines(TaskFile file, Task task) {
    for (Task candidate : file.tasks()) {
      if (candidate == task) {
        return true;
      }
    }
    return false;
  }

  /** The listed tasks at and below a node, in file order, without locked and shadowed ones. */
  public List<Task> tasksInFileOrder(TaskNode node) {
    Set<Task> listed = Collections.newSetFromMap(new IdentityHashMap<>());
    listed.addAll(node.listedTasks());
    return tree.files().stream()
        .flatMap(file -> file.tasks().stream())
        .filter(task -> listed.contains(task) && !task.isLocked() && !tree.isShadowed(task))
        .toList();
  }

  /** The same project with the tasks of the fallback sources in its tree too, to show. */
  public Project withFallbackSources() {
    return new Project(host, config, loadOptions, root, hasTaskFile, tree.complete());
  }

  /**
   * Resolves names where a missing task is no error, so that a fallback source's short name must
   * not start to run. {@code --from} and {@code --file} name the source.
   */
  public NameResolver optionalNames() {
    NameResolver names = NameResolver.withoutPrefixes(tree);
    return loadOptions.source().isPresent() || loadOptions.file().isPresent()
        ? names
        : names.withFullNamesOnly();
  }

  /**
   * Whether a fallback source's task needs {@code --from}, since a primary source takes its name.
   */
  public boolean needsSourceFlag(Task task) {
    return task.source().isFallback() && primarySourceTakes(task.name());
  }

  /** Whether a primary source gets a name that is typed at a prompt, if only as a prefix. */
  public boolean primarySourceTakes(String name) {
    try {
      return catchAllTask().isPresent()
          || new NameResolver(tree, () -> true).findPrimary(name).isPresent();
    } catch (RefusalException ambiguous) {
      return true;
    }
  }

  /** The same project with other files. */
  public Project withFiles(List<TaskFile> files) {
    return new Project(host, config, loadOptions, root, hasTaskFile, new TaskTree(files));
  }

  /** The placeholder task of each source that the user has not trusted. */
  public List<Task> lockedTasks() {
    List<Task> locked = new ArrayList<>();
    for (TaskFile file : tree.files()) {
      if (file.tasks().size() == 1 && file.tasks().get(0).isLocked()) {
        locked.addAll(file.tasks());
      }
    }
    return locked;
  }

  /** The task, such as an xfile, that receives every name that no other task has. */
  public Optional<Task> catchAllTask() {
    return tree.files().stream()
        .filter(file -> file.source() == SourceKind.XFILE)
        .flatMap(file -> file.tasks().stream())
        .findFirst();
  }

  /** Finds and reads the files again. */
  public Project reload() {
    return ProjectLoader.load(host, loadOptions);
  }
}
