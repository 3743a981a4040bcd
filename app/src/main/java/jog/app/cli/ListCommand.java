package jog.app.cli;

import java.util.List;
import jog.core.problem.RefusalException;
import jog.core.report.TaskJson;
import jog.core.report.TaskListing;
import jog.core.source.Project;
import jog.core.task.TaskNode;
import jog.core.text.Printer;
import jog.core.workflow.Outcome;

/**
 * {@code --list} and {@code --json}.
 *
 * @param submenuPath the submenu to list; empty for all tasks
 * @param cacheKey the command line, if the launcher looks for cached output under it; else empty
 */
record ListCommand(
    List<String> submenuPath, boolean json, boolean showsCommands, List<String> cacheKey)
    implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    return list(
        context,
        submenuPath.isEmpty()
            ? context.project().tree().root()
            : TaskLookup.requireKnown(context.project(), TaskLookup.find(context, submenuPath)));
  }

  Outcome list(CommandContext context, TaskNode top) {
    Project project = context.project();
    if (json) {
      context.console().out().write(TaskJson.of(project, top));
    } else {
      printListing(context, top);
    }
    context.printProblems(project.problems());
    if (!project.tree().root().listedTasks().isEmpty()) {
      return Outcome.SUCCESS;
    } else if (project.isBroken()) {
      return new Outcome.Exited(RefusalException.STATUS);
    } else if (!json) {
      throw TaskLookup.noTasks(project);
    }
    return Outcome.SUCCESS;
  }

  private void printListing(CommandContext context, TaskNode top) {
    Printer out = context.console().out();
    String text =
        out.render(
            new TaskListing(context.project(), showsCommands).linesFor(context.console(), top));
    out.write(text);
    if (!cacheKey.isEmpty() && !out.isTerminal() && !text.isEmpty()) {
      context
          .app()
          .launch()
          .planCache()
          .ifPresent(cache -> cache.cacheOutput(context.project(), cacheKey, text));
    }
  }
}
