package jog.app.cli;

import java.util.List;
import jog.core.plan.Plan;
import jog.core.plan.PlanOptions;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.report.EnvReport;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.workflow.Outcome;

/**
 * {@code --show-env}: prints the variables that jog adds, and where each comes from.
 *
 * @param arguments a task's name and arguments; empty for the environment of {@code --exec}
 */
record ShowEnvCommand(List<String> arguments, boolean json, PlanOptions options)
    implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    Request request = new Request(work(context), options);
    Plan plan = Planner.plan(context.project(), request);
    EnvReport report = new EnvReport(context.project(), plan, request.label());
    if (json) {
      context.console().out().write(report.json());
    } else {
      context.console().out().print(report.lines());
    }
    context.printProblems(plan.warnings());
    return Outcome.SUCCESS;
  }

  private Request.Work work(CommandContext context) {
    if (arguments.isEmpty()) {
      return Request.Program.of(List.of("env"));
    }
    NameResolver.Match match = TaskLookup.find(context, arguments);
    Task task = match.node().taskToRun().orElseThrow(() -> TaskLookup.notATask(match.node()));
    return new Request.SingleTask(new Target(task, match.remainingWords()));
  }
}
