package jog.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.problem.Problem;
import jog.core.problem.Refusal;
import jog.core.source.Project;
import jog.core.task.About;
import jog.core.task.Entry;
import jog.core.task.Flow;
import jog.core.task.Names;
import jog.core.task.Task;

/**
 * One task's naming of others, as the file has it, whatever the conditions.
 *
 * @param key {@code needs}, {@code series}, {@code parallel} or {@code finally}
 * @param targets none where a {@code finally} is a command, or where there is a problem
 */
public record Link(
    String key, Flow.Reference reference, List<Target> targets, List<Problem> problems) {
  public static List<Link> of(Project project, Task task) {
    List<Link> links = new ArrayList<>();
    Flow flow = task.flow();
    flow.needs().forEach(reference -> links.add(selected("needs", reference, project, task)));
    flow.series().forEach(reference -> links.add(selected("series", reference, project, task)));
    flow.parallel().forEach(reference -> links.add(selected("parallel", reference, project, task)));
    flow.cleanup()
        .forEach(
            reference ->
                links.add(
                    new Link(
                        "finally",
                        reference,
                        cleanup(project, reference).stream().toList(),
                        List.of())));
    return links;
  }

  /** The task that a {@code finally} names; else it is a command. */
  static Optional<Target> cleanup(Project project, Flow.Reference reference) {
    Names names = Names.strict(project.tree());
    return reference.prefixes().stream()
        .flatMap(prefix -> names.exact(prefix + reference.text()).flatMap(Entry::task).stream())
        .filter(task -> task.about().presence() != About.Presence.IMPLIED)
        .findFirst()
        .map(task -> new Target(task, List.of()));
  }

  private static Link selected(String key, Flow.Reference reference, Project project, Task task) {
    try {
      return new Link(key, reference, Selection.of(project, reference, task, true), List.of());
    } catch (Refusal refusal) {
      return new Link(
          key,
          reference,
          List.of(),
          refusal.problems().stream()
              .map(
                  problem ->
                      problem.at() != null
                          ? problem
                          : Problem.error(reference.at(), problem.cause(), problem.fix()))
              .toList());
    }
  }
}
