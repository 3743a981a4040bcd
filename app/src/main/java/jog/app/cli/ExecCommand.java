package jog.app.cli;

import java.util.List;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.workflow.Outcome;
import jog.core.workflow.RunOptions;

/** {@code --exec}: runs a program in the project's environment. */
record ExecCommand(List<String> programAndArguments, PlanOptions planOptions, RunOptions runOptions)
    implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    return context
        .workflow(runOptions)
        .run(context.project(), new Request(Request.Program.of(programAndArguments), planOptions));
  }
}
