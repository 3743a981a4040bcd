package jog.app.cli;

import java.util.List;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.task.TaskNode;
import jog.core.workflow.TaskSelector;

/** Resolves a name from the command line, and reports likely reasons if it is not found. */
final class TaskLookup {
  private TaskLookup() {}

  /** Finds a task or a submenu. A prefix matches only if the command was typed at a prompt. */
  static NameResolver.Match find(CommandContext context, List<String> arguments) {
    return find(context, namesAsTyped(context), arguments);
  }

  static NameResolver namesAsTyped(CommandContext context) {
    return new NameResolver(context.project().tree(), context.app().launch().typedAtPrompt());
  }

  static NameResolver.Match find(
      CommandContext context, NameResolver names, List<String> arguments) {
    Project project = context.project();
    try {
      return new TaskSelector(project, names).find(arguments);
    } catch (RefusalException unknown) {
      if (project.isBroken()) {
        throw unknown;
      }
      // A skipped file, a mistyped key or a locked source may hide the task.
      context.printProblems(project.problems());
      context.printProblems(
          project.lockedTasks().stream()
              .map(
                  task ->
                      Problem.warning(
                          task.location(), new CliProblem.TaskMayBeLocked(task.source())))
              .toList());
      throw project.tree().root().listedTasks().isEmpty() ? noTasks(project) : unknown;
    }
  }

  /**
   * Refuses a name that would only be passed to a tool, since jog cannot list what may not exist.
   */
  static TaskNode requireKnown(Project project, NameResolver.Match match) {
    String name = match.node().name();
    return project
        .tree()
        .findByName(name)
        .orElseThrow(() -> NameResolver.withoutPrefixes(project.tree()).unknownTask(name, null));
  }

  static RefusalException notATask(TaskNode submenu) {
    return new RefusalException(new CliProblem.SubmenuNotATask(submenu.name()));
  }

  static RefusalException noTasks(Project project) {
    List<String> files =
        project.tree().files().stream()
            .map(file -> project.host().displayPath(file.path()))
            .toList();
    return new RefusalException(new CliProblem.NoTasks(files));
  }
}
