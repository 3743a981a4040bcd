package jog.app.cli;

import java.util.List;
import java.util.Optional;
import jog.core.report.TaskJson;
import jog.core.report.TaskListing;
import jog.core.source.Member;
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
    if (submenuPath.isEmpty()) {
      return list(context, "");
    }
    Project project = context.project();
    Optional<Member> subproject =
        TaskLookup.findSubproject(project, TaskLookup.namesAsTyped(context), submenuPath);
    return subproject.isPresent()
        ? new ListCommand(
                submenuPath.subList(1, submenuPath.size()), json, showsCommands, List.of())
            .execute(context.withProject(subproject.get().project()))
        : list(
            context,
            TaskLookup.requireKnown(project, TaskLookup.find(context, submenuPath)).name());
  }

  /** Lists the submenu of this name, or all tasks if it is empty. */
  Outcome list(CommandContext context, String submenu) {
    Project project = context.project().withFallbackSources();
    TaskNode top = project.tree().submenu(submenu);
    if (json) {
      context.console().out().write(TaskJson.of(project, top));
    } else {
      printListing(context, project, top);
    }
    context.printProblems(project.problems());
    return TaskLookup.outcomeOfListing(project, /* requiresTasks= */ !json);
  }

  private void printListing(CommandContext context, Project project, TaskNode top) {
    Printer out = context.console().out();
    String text =
        out.render(new TaskListing(project, showsCommands).linesFor(context.console(), top));
    out.write(text);
    if (!cacheKey.isEmpty() && !out.isTerminal() && !text.isEmpty()) {
      context
          .app()
          .launch()
          .planCache()
          .ifPresent(cache -> cache.cacheOutput(project, cacheKey, text));
    }
  }
}
