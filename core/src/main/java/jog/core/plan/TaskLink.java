package jog.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.Metadata;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskFlow;
import jog.core.task.TaskNode;

/**
 * A reference from one task to others, resolved without regard to conditions.
 *
 * @param targets empty if a {@code finally} is a command, or if there are problems
 * @param problems why the reference cannot be resolved
 */
public record TaskLink(
    Relation relation, TaskFlow.Reference reference, List<Target> targets, List<Problem> problems) {
  /** The keys of a task that refer to other tasks. */
  public enum Relation {
    NEEDS,
    SERIES,
    PARALLEL,
    FINALLY;

    /** The key as a task file spells it. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** All of a task's links, in the order in which they run. */
  public static List<TaskLink> allOf(Project project, Task task) {
    List<TaskLink> links = new ArrayList<>();
    TaskFlow flow = task.flow();
    flow.needs().forEach(reference -> links.add(resolve(Relation.NEEDS, reference, project, task)));
    flow.series()
        .forEach(reference -> links.add(resolve(Relation.SERIES, reference, project, task)));
    flow.parallel()
        .forEach(reference -> links.add(resolve(Relation.PARALLEL, reference, project, task)));
    for (TaskFlow.Reference reference : flow.cleanup()) {
      List<Target> targets = cleanupTask(project, reference).stream().toList();
      links.add(new TaskLink(Relation.FINALLY, reference, targets, List.of()));
    }
    return links;
  }

  /** The task that a {@code finally} names; empty if it is a command. */
  static Optional<Target> cleanupTask(Project project, TaskFlow.Reference reference) {
    NameResolver names = NameResolver.withoutPrefixes(project.tree());
    for (String prefix : reference.prefixes()) {
      Task task = names.findExact(prefix + reference.text()).flatMap(TaskNode::task).orElse(null);
      // An implied task, such as npm's `env`, must not hide the program of that name.
      if (task != null && task.metadata().visibility() != Metadata.Visibility.IMPLIED) {
        return Optional.of(new Target(task, List.of()));
      }
    }
    return Optional.empty();
  }

  private static TaskLink resolve(
      Relation relation, TaskFlow.Reference reference, Project project, Task task) {
    try {
      List<Target> targets =
          TargetSelector.resolveReference(project, reference, task, /* runsHooks= */ true);
      return new TaskLink(relation, reference, targets, List.of());
    } catch (RefusalException refusal) {
      List<Problem> problems =
          refusal.problems().stream()
              .map(problem -> withDefaultLocation(problem, reference.location()))
              .toList();
      return new TaskLink(relation, reference, List.of(), problems);
    }
  }

  private static Problem withDefaultLocation(Problem problem, Location location) {
    return problem.location() != null ? problem : Problem.error(location, problem.detail());
  }
}
