package jog.core.workflow;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskNode;

/** Finds what a typed name means, and refuses where a broken file could change the answer. */
public final class TaskSelector {
  private final Project project;
  private final NameResolver names;

  /**
   * For names that a person may have typed.
   *
   * @param allowsPrefix whether a prefix may stand for a name; asked only when it matters
   */
  public TaskSelector(Project project, BooleanSupplier allowsPrefix) {
    this(project, new NameResolver(project.tree(), allowsPrefix));
  }

  public TaskSelector(Project project, NameResolver names) {
    this.project = project;
    this.names = names;
  }

  /** For names from a program, which never match by prefix. */
  public static TaskSelector withoutPrefixes(Project project) {
    return new TaskSelector(project, () -> false);
  }

  /** The task or submenu that the first words name, to look at. */
  public NameResolver.Match find(List<String> words) {
    try {
      return names.resolvePath(words);
    } catch (RefusalException unknown) {
      project.failIfShadowedByBrokenFile(null);
      throw unknown;
    }
  }

  /** The task with the words after its name, to run. */
  public Target select(Task task, List<String> words) {
    project.failIfShadowedByBrokenFile(task);
    return new Target(task, words);
  }

  /** The task of this one name, to run. A submenu is refused. */
  public Target select(String name, List<String> words) {
    Optional<TaskNode> node = names.find(name);
    Task task =
        (node.isPresent()
                ? node.get().taskToRun()
                : names.findUnlisted(name, /* needsRule= */ false))
            .orElse(null);
    if (task == null) {
      project.failIfShadowedByBrokenFile(null);
      throw names.unknownTask(name, null);
    }
    return select(task, words);
  }

  /** The task that gets every unknown name, with all the words, if the first is no exact name. */
  public Optional<Target> selectCatchAll(List<String> words) {
    if (names.findExactPrimary(words.get(0)).isPresent()) {
      return Optional.empty();
    }
    Optional<Task> catchAll = project.catchAllTask();
    if (catchAll.isPresent()) {
      project.failIfBrokenFileMayDefine(words.get(0)::equals);
    }
    return catchAll.map(task -> Target.withArguments(task, words));
  }
}
