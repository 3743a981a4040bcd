package jog.core.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import jog.core.plan.Target;
import jog.core.plan.TaskLink;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskNode;
import jog.core.task.TaskTree;

/** Finds all the problems of a project at once. It runs nothing. */
public final class ProjectChecker {
  private final Project project;
  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Set<Task> done = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<String> path = new ArrayList<>();

  private ProjectChecker(Project project) {
    this.project = project;
  }

  /** In the order of files and lines. */
  public static List<Problem> check(Project loaded) {
    Project read = ProjectLoader.loadForCheck(loaded);
    // The tasks of a file with errors are checked too.
    ProjectChecker checks =
        new ProjectChecker(
            read.withFiles(read.tree().files().stream().map(TaskFile::withoutProblems).toList()));
    checks.problems.addAll(read.problems());
    boolean allNamesKnown =
        read.lockedTasks().isEmpty()
            && read.tree().files().stream()
                .noneMatch(file -> file.isBroken() && file.tasks().isEmpty());
    read.tree()
        .files()
        .forEach(file -> file.tasks().forEach(task -> checks.links(task, allNamesKnown)));
    checks.clashes();
    read.lockedTasks()
        .forEach(
            task ->
                checks.problems.add(
                    Problem.warning(
                        task.location(),
                        "locked, and so not checked",
                        "Allow its code to run with jog --trust.")));
    Comparator<Location> byPlace =
        Comparator.comparing(Location::file)
            .thenComparingInt(Location::line)
            .thenComparingInt(Location::column);
    return checks.problems.stream()
        .sorted(Comparator.comparing(Problem::location, Comparator.nullsLast(byPlace)))
        .toList();
  }

  private void links(Task task, boolean allNamesKnown) {
    if (path.size() > Limits.MAX_TASK_DEPTH || !done.add(task)) {
      return;
    }
    path.add(task.name());
    for (TaskLink link : TaskLink.allOf(project, task)) {
      problems.addAll(allNamesKnown ? link.problems() : List.of());
      for (Target target :
          link.targets().stream().filter(each -> each.member().isEmpty()).toList()) {
        int start = path.indexOf(target.task().name());
        if (start >= 0
            && done.contains(target.task())
            && !(start == 0 && project.tree().isShadowed(task))) {
          problems.add(
              Problem.error(
                  link.reference().location(),
                  "tasks run each other in a circle: "
                      + String.join(" → ", path.subList(start, path.size()))
                      + " → "
                      + target.task().name(),
                  "Remove one of these links."));
        } else {
          links(target.task(), allNamesKnown);
        }
      }
    }
    path.remove(path.size() - 1);
  }

  private void clashes() {
    TaskTree tree = project.tree();
    for (Task task : tree.shadowedTasks()) {
      Task winner = tree.findByName(task.name()).flatMap(TaskNode::task).orElse(task);
      problems.add(
          Problem.warning(
              task.location(),
              "`"
                  + task.name()
                  + "` is shadowed by the one in "
                  + project.host().displayPath(winner.location().file()),
              "Rename one, or run this one with --from " + task.source().key() + "."));
    }
    for (TaskNode node : tree.nodes()) {
      node.task()
          .ifPresent(
              task ->
                  task.metadata()
                      .aliases()
                      .forEach(
                          alias ->
                              NameResolver.withoutPrefixes(tree)
                                  .findExact(alias)
                                  .filter(other -> !other.name().equals(node.name()))
                                  .ifPresent(
                                      other ->
                                          problems.add(
                                              Problem.warning(
                                                  task.location(),
                                                  "the alias `"
                                                      + alias
                                                      + "` leads to `"
                                                      + other.name()
                                                      + "` instead",
                                                  "Rename it.")))));
    }
  }
}
