package jog.app.cli;

import java.util.List;
import java.util.function.Supplier;
import jog.core.plan.PlanOptions;
import jog.core.problem.RefusalException;
import jog.core.report.AllPlansReport;
import jog.core.source.Member;
import jog.core.source.Project;
import jog.core.task.TaskNode;
import jog.core.workflow.Outcome;
import jog.core.workflow.RunOptions;
import jog.tui.menu.MenuNode;

/**
 * No task named: the menu. Where none can be shown, the list, or every plan for a dry run.
 *
 * @param planOptions read on demand, since the list ignores those flags even if they are invalid
 */
record MenuCommand(Supplier<PlanOptions> planOptions, RunOptions runOptions, boolean showsCommands)
    implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    return open(context, "");
  }

  Outcome open(CommandContext context, Member subproject) {
    return context.app().canShowMenu(runOptions)
        ? context
            .workflow(runOptions)
            .runFromMenu(context.project(), subproject.name(), planOptions.get(), showsCommands)
        : execute(context.withProject(subproject.project()));
  }

  /** Opens the submenu of this name, or the top menu if it is empty. */
  Outcome open(CommandContext context, String submenu) {
    Project project = context.project().withFallbackSources();
    TaskNode top = project.tree().submenu(submenu);
    if (context.app().canShowMenu(runOptions)
        && (top.isSubmenu() || MenuNode.root(project).isSubmenu())) {
      return context
          .workflow(runOptions)
          .runFromMenu(project, top.name(), planOptions.get(), showsCommands);
    } else if (runOptions.mode().printsLine()) {
      // A list on standard output would be taken for the picked line.
      project.failIfShadowedByBrokenFile(null);
      throw TaskLookup.hasTasks(project)
          ? new RefusalException(new CliProblem.PickNeedsTerminal())
          : TaskLookup.noTasks(project);
    } else if (!runOptions.mode().dryRun() || top.listedTasks().isEmpty()) {
      return list(context, submenu);
    }
    AllPlansReport.print(project, top, planOptions.get(), context.console());
    context.printProblems(project.problems());
    return Outcome.SUCCESS;
  }

  Outcome list(CommandContext context, String submenu) {
    return new ListCommand(List.of(), false, showsCommands || runOptions.mode().dryRun(), List.of())
        .list(context, submenu);
  }
}
