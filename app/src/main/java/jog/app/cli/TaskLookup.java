package jog.app.cli;

import java.util.List;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.task.TaskNode;
import jog.core.workflow.TaskSelector;

/** Resolves a name from the command line, and explains what may be why it is missing. */
final class TaskLookup {
  private TaskLookup() {}

  /** A prefix counts only if the command was typed at a prompt. */
  static NameResolver.Match find(CommandContext context, List<String> words) {
    Project project = context.project();
    try {
      return new TaskSelector(project, context.app().launch().typedAtPrompt()).find(words);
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
                          task.location(),
                          "this source is locked, and may have the task",
                          "Run jog --trust, or add --from " + task.source().key() + "."))
              .toList());
      throw project.tree().root().listedTasks().isEmpty() ? noTasks(project) : unknown;
    }
  }

  static RefusalException notATask(TaskNode submenu) {
    return new RefusalException("`" + submenu.name() + "` is a submenu", "Name one of its tasks.");
  }

  static RefusalException noTasks(Project project) {
    List<String> files =
        project.tree().files().stream()
            .map(file -> project.host().displayPath(file.path()))
            .toList();
    return new RefusalException(
        files.isEmpty()
            ? "there is no task file here or above"
            : "there are no tasks in " + String.join(" or ", files),
        "`jog --init` writes a jog.yml to start from.");
  }
}
