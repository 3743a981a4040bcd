package jog.core.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import jog.core.plan.Link;
import jog.core.plan.Target;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.source.Discovery;
import jog.core.source.Project;
import jog.core.task.Entry;
import jog.core.task.Names;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskTree;

/** Finds all the problems of a project at once. It runs nothing. */
public final class Checks {
  private final Project project;
  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Set<Task> done = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<String> path = new ArrayList<>();

  private Checks(Project project) {
    this.project = project;
  }

  /** In the order of files and lines. */
  public static List<Problem> of(Project loaded) {
    Project read = Discovery.loadThoroughly(loaded);
    // The tasks of a file with errors are checked too.
    Checks checks =
        new Checks(read.with(read.tree().files().stream().map(TaskFile::withoutProblems).toList()));
    checks.problems.addAll(read.problems());
    boolean allNamesKnown =
        read.locked().isEmpty()
            && read.tree().files().stream()
                .noneMatch(file -> file.isBroken() && file.tasks().isEmpty());
    read.tree()
        .files()
        .forEach(file -> file.tasks().forEach(task -> checks.links(task, allNamesKnown)));
    checks.clashes();
    read.locked()
        .forEach(
            task ->
                checks.problems.add(
                    Problem.warning(
                        task.at(),
                        "locked, and so not checked",
                        "Allow its code to run with jog --trust.")));
    Comparator<Location> byPlace =
        Comparator.comparing(Location::file)
            .thenComparingInt(Location::line)
            .thenComparingInt(Location::column);
    return checks.problems.stream()
        .sorted(Comparator.comparing(Problem::at, Comparator.nullsLast(byPlace)))
        .toList();
  }

  private void links(Task task, boolean allNamesKnown) {
    if (path.size() > Limits.TASK_DEPTH || !done.add(task)) {
      return;
    }
    path.add(task.name());
    for (Link link : Link.of(project, task)) {
      problems.addAll(allNamesKnown ? link.problems() : List.of());
      for (Target target :
          link.targets().stream().filter(each -> each.member().isEmpty()).toList()) {
        int start = path.indexOf(target.task().name());
        if (start >= 0
            && done.contains(target.task())
            && !(start == 0 && project.tree().isShadowed(task))) {
          problems.add(
              Problem.error(
                  link.reference().at(),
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
    for (Task task : tree.shadowed()) {
      Task winner = tree.named(task.name()).flatMap(Entry::task).orElse(task);
      problems.add(
          Problem.warning(
              task.at(),
              "`"
                  + task.name()
                  + "` is shadowed by the one in "
                  + project.host().shown(winner.at().file()),
              "Rename one, or run this one with --from " + task.source().key() + "."));
    }
    for (Entry entry : tree.entries()) {
      entry
          .task()
          .ifPresent(
              task ->
                  task.about()
                      .aliases()
                      .forEach(
                          alias ->
                              Names.strict(tree)
                                  .exact(alias)
                                  .filter(other -> !other.name().equals(entry.name()))
                                  .ifPresent(
                                      other ->
                                          problems.add(
                                              Problem.warning(
                                                  task.at(),
                                                  "the alias `"
                                                      + alias
                                                      + "` leads to `"
                                                      + other.name()
                                                      + "` instead",
                                                  "Rename it.")))));
    }
  }
}
