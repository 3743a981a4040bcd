package jog.app.cli;

import java.util.List;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.workflow.Outcome;
import jog.core.workflow.RunOptions;

/** {@code --series}, {@code --parallel}, or a pattern in place of a name. */
record RunManyCommand(TaskPatterns patterns, PlanOptions planOptions, RunOptions runOptions)
    implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    Project project = context.project();
    NameResolver names =
        patterns.ifPresent() ? project.optionalNames() : TaskLookup.namesAsTyped(context);
    List<Target> targets =
        patterns.select(
            project,
            names,
            planOptions,
            /* isOptional= */ false,
            (pattern, refusal) -> {
              throw refusal;
            });
    if (targets.isEmpty()) {
      return Outcome.SUCCESS;
    }
    Request.Work work =
        patterns.order() == TaskPatterns.Order.UNSPECIFIED
            ? Request.workOf(targets, false)
            : new Request.MultipleTasks(targets, patterns.isParallel());
    return context.workflow(runOptions).run(project, new Request(work, planOptions));
  }
}
