package jog.core.report.calls;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.plan.Step;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskTree;

/** Finds the task that a planned process came from, which the plan does not keep. */
public final class RunOrigin {
  private RunOrigin() {}

  public static Optional<Callee> of(Step.Run run, Host host) {
    List<Project> projects = projectsAround(run, host);
    for (Project project : projects) {
      TaskTree tree =
          SourceKind.hasFallbackPrefix(run.label()) ? project.tree().complete() : project.tree();
      for (TaskFile file : tree.files()) {
        Optional<Callee> found =
            new ToolFile(project, file)
                .find(run.label())
                .filter(each -> isCaller(each.task(), run));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    // A hook, or the script that run-script-os chooses, runs as a part of another script.
    boolean isScript =
        run.environment().stream()
            .anyMatch(
                each ->
                    each.name().equals("npm_lifecycle_event") && each.value().equals(run.label()));
    return isScript && !projects.isEmpty()
        ? ToolFile.in(projects.get(0), run.folder(), SourceKind.NPM)
            .flatMap(file -> file.find(run.label()))
        : Optional.empty();
  }

  /** The nearest first. */
  public static List<Project> projectsAround(Step.Run run, Host host) {
    return Stream.concat(
            FilePaths.selfAndAncestors(run.folder()).stream(), Stream.of(host.directory()))
        .flatMap(folder -> ProjectLoader.loadedIn(host, folder).stream())
        .toList();
  }

  /** Several files may have the name. {@link RecursionGuard} marks a process with its task. */
  private static boolean isCaller(Task task, Step.Run run) {
    String id = Integer.toHexString((task.location().file() + ":" + task.name()).hashCode());
    return run.environment().stream()
        .anyMatch(each -> each.name().equals("JOG_CALLERS") && each.value().endsWith(id));
  }
}
