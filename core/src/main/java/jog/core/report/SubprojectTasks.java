package jog.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.plan.Target;
import jog.core.source.Member;
import jog.core.source.Project;
import jog.core.source.Subprojects;
import jog.core.task.Task;

/** The tasks of subprojects, for lists. */
final class SubprojectTasks {
  private SubprojectTasks() {}

  static List<Target> of(Project project) {
    List<Target> targets = new ArrayList<>();
    for (Member subproject : Subprojects.of(project)) {
      of(subproject)
          .forEach(task -> targets.add(new Target(task, List.of(), Optional.of(subproject))));
    }
    return targets;
  }

  static List<Task> of(Member subproject) {
    Project all = subproject.project().withFallbackSources();
    return all.tasksInFileOrder(all.tree().root());
  }
}
