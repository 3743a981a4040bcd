package jog.app.cli;

import jog.core.plan.Request;
import jog.core.source.Project;
import jog.core.workflow.Outcome;
import jog.core.workflow.RunOptions;

/** Runs a request that a dialect has made in a project that it has loaded. */
public record RequestCommand(Project project, Request request, RunOptions options)
    implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    return context.workflow(options).run(project, request);
  }
}
