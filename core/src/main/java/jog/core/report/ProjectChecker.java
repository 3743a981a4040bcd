package jog.core.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import jog.core.host.Host;
import jog.core.plan.Target;
import jog.core.plan.TaskLink;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.Member;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.source.npm.Workspace;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskNode;
import jog.core.task.TaskProblem;
import jog.core.task.TaskTree;

/** Finds all the problems of a project, for {@code --check}. It runs nothing. */
public final class ProjectChecker {
  private final Project project;

  /** False if a locked or unreadable file may define a name that seems to be unknown. */
  private final boolean allNamesKnown;

  private final List<Problem> problems = new ArrayList<>();
  private final Set<Task> visited = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The names of the tasks whose links are being followed, the outermost first. */
  private final List<String> path = new ArrayList<>();

  private ProjectChecker(Project loaded) {
    // With their problems removed, the tasks of broken files are checked too.
    this.project =
        loaded.withFiles(loaded.tree().files().stream().map(TaskFile::withoutProblems).toList());
    this.allNamesKnown =
        loaded.lockedTasks().isEmpty()
            && loaded.tree().files().stream().noneMatch(TaskFile::hasUnknownNames);
    problems.addAll(loaded.problems());
  }

  /** Reads the project's files again, and returns their problems sorted by file and line. */
  public static List<Problem> check(Project project) {
    return checkReloaded(ProjectLoader.loadForCheck(project).withFallbackSources());
  }

  /** The problems of a member's own files. */
  public static List<Problem> check(Member member) {
    try {
      return checkReloaded(
          ProjectLoader.loadMemberForCheck(member.project()).withFallbackSources());
    } catch (RefusalException folderIsGone) {
      return folderIsGone.problems();
    }
  }

  /** The problems of the file that declares the enclosing workspace. It reads no member. */
  public static List<Problem> checkWorkspaceFile(Project project) {
    Host host = project.host();
    try {
      return project.loadOptions().file().isPresent()
          ? List.of()
          : Workspace.findEnclosing(host, host.directory())
              .map(workspace -> workspace.problems(host))
              .orElse(List.of());
    } catch (RefusalException broken) {
      return broken.problems();
    }
  }

  private static List<Problem> checkReloaded(Project reloaded) {
    ProjectChecker checker = new ProjectChecker(reloaded);
    for (TaskFile file : reloaded.tree().files()) {
      file.tasks().forEach(checker::checkLinks);
    }
    checker.checkShadowedTasks();
    checker.checkAliases();
    for (Task task : reloaded.lockedTasks()) {
      checker.warn(task, new CheckProblem.LockedSourceNotChecked());
    }
    return sorted(checker.problems);
  }

  private void checkLinks(Task task) {
    if (path.size() > Limits.MAX_TASK_DEPTH || !visited.add(task)) {
      return;
    }
    path.add(task.name());
    for (TaskLink link : TaskLink.allOf(project, task)) {
      if (allNamesKnown) {
        link.problems().forEach(problem -> report(task, problem));
      }
      for (Target target : link.targets()) {
        if (target.member().isEmpty()) {
          if (project.fileOf(target.task()).isEmpty()) {
            problems.add(
                Problem.warning(
                    link.reference().location(),
                    new CheckProblem.UnlistedReference(
                        target.task().name(), target.task().source())));
          }
          followLink(task, link, target);
        }
      }
    }
    path.remove(path.size() - 1);
  }

  private void followLink(Task task, TaskLink link, Target target) {
    int start = path.indexOf(target.task().name());
    // A shadowed task may refer to the task that took its name, which is no cycle.
    boolean isSameNameOnly = start == 0 && project.tree().isShadowed(task);
    if (start >= 0 && visited.contains(target.task()) && !isSameNameOnly) {
      List<String> cycle = new ArrayList<>(path.subList(start, path.size()));
      cycle.add(target.task().name());
      report(task, Problem.error(link.reference().location(), new TaskProblem.TaskCycle(cycle)));
    } else {
      checkLinks(target.task());
    }
  }

  private void checkShadowedTasks() {
    TaskTree tree = project.tree();
    for (Task task : tree.shadowedTasks()) {
      Task winner = tree.findByName(task.name()).flatMap(TaskNode::task).orElse(task);
      if (task.source().isFallback() || TaskForwarding.between(winner, task)) {
        continue;
      }
      String winningFile = project.host().displayPath(winner.location().file());
      warn(task, new CheckProblem.ShadowedTask(task.name(), task.source(), winningFile));
    }
  }

  private void checkAliases() {
    for (TaskNode node : project.tree().nodes()) {
      node.task().ifPresent(this::checkAliasesOf);
    }
  }

  private void checkAliasesOf(Task task) {
    NameResolver names = NameResolver.withoutPrefixes(project.tree());
    for (String alias : task.metadata().aliases()) {
      String winningName = names.findExact(alias).map(TaskNode::name).orElse(task.name());
      if (!winningName.equals(task.name())) {
        warn(task, new CheckProblem.ShadowedAlias(alias, winningName));
      }
    }
  }

  /** A fallback source's file never fails the check. */
  private void report(Task task, Problem problem) {
    problems.add(
        task.source().isFallback()
            ? Problem.warning(problem.location(), problem.detail())
            : problem);
  }

  private void warn(Task task, CheckProblem detail) {
    problems.add(Problem.warning(task.location(), detail));
  }

  /** Sorts problems by file and line, and drops those that would print the same. */
  public static List<Problem> sorted(List<Problem> problems) {
    Comparator<Location> byPosition =
        Comparator.comparing(Location::file)
            .thenComparingInt(Location::line)
            .thenComparingInt(Location::column);
    Set<List<?>> seen = new HashSet<>();
    return problems.stream()
        .filter(problem -> seen.add(problem.displayKey()))
        .sorted(Comparator.comparing(Problem::location, Comparator.nullsLast(byPosition)))
        .toList();
  }
}
