package jog.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.Metadata;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskFlow;
import jog.core.task.TaskNode;

/**
 * One task's naming of others, as the file has it, whatever the conditions.
 *
 * @param key {@code needs}, {@code series}, {@code parallel} or {@code finally}
 * @param targets none where a {@code finally} is a command, or where there is a problem
 */
public record TaskLink(
    String key, TaskFlow.Reference reference, List<Target> targets, List<Problem> problems) {
  public static List<TaskLink> allOf(Project project, Task task) {
    List<TaskLink> links = new ArrayList<>();
    TaskFlow flow = task.flow();
    flow.needs().forEach(reference -> links.add(selected("needs", reference, project, task)));
    flow.series().forEach(reference -> links.add(selected("series", reference, project, task)));
    flow.parallel().forEach(reference -> links.add(selected("parallel", reference, project, task)));
    flow.cleanup()
        .forEach(
            reference ->
                links.add(
                    new TaskLink(
                        "finally",
                        reference,
                        cleanupTask(project, reference).stream().toList(),
                        List.of())));
    return links;
  }

  /** The task that a {@code finally} names; else it is a command. */
  static Optional<Target> cleanupTask(Project project, TaskFlow.Reference reference) {
    NameResolver names = NameResolver.withoutPrefixes(project.tree());
    return reference.prefixes().stream()
        .flatMap(
            prefix -> names.findExact(prefix + reference.text()).flatMap(TaskNode::task).stream())
        .filter(task -> task.metadata().visibility() != Metadata.Visibility.IMPLIED)
        .findFirst()
        .map(task -> new Target(task, List.of()));
  }

  private static TaskLink selected(
      String key, TaskFlow.Reference reference, Project project, Task task) {
    try {
      return new TaskLink(
          key,
          reference,
          TargetSelector.resolveReference(project, reference, task, true),
          List.of());
    } catch (RefusalException refusal) {
      return new TaskLink(
          key,
          reference,
          List.of(),
          refusal.problems().stream()
              .map(
                  problem ->
                      problem.location() != null
                          ? problem
                          : Problem.error(reference.location(), problem.cause(), problem.fix()))
              .toList());
    }
  }
}
