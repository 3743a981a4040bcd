package jog.app.dialect;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jog.app.cli.Command;
import jog.app.cli.CommandContext;
import jog.app.cli.ToolSpecificCommand;
import jog.core.plan.PlanDraft;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFlow;
import jog.core.task.Variable;
import jog.core.workflow.Outcome;

/** Asks the user to pick an argument that the command line left out, and continues with it. */
record ChooseCommand(
    DialectContext dialect, String question, List<String> choices, Function<String, Command> next)
    implements ToolSpecificCommand {
  private static final String VARIABLE = "choice";

  @Override
  public Outcome execute(CommandContext context) {
    if (choices.isEmpty()) {
      throw new RefusalException(new DialectProblem.NothingToChoose());
    } else if (!context.console().canAsk()) {
      throw new RefusalException(new DialectProblem.NoTerminalToChooseOn(question));
    }
    Optional<PlanDraft> answered = context.app().ui().prompter().complete(draft());
    if (answered.isEmpty()) {
      return Outcome.CANCELLED;
    }
    String choice = answered.get().request().options().answers().getOrDefault(VARIABLE, "");
    return next.apply(choice).execute(context);
  }

  /** Drafts an empty task with one variable, since the prompter asks only about plans. */
  private PlanDraft draft() {
    Location location = Location.of(dialect.host().directory());
    Variable variable =
        new Variable(
            VARIABLE,
            question,
            Variable.Type.TEXT,
            Optional.empty(),
            choices,
            Optional.empty(),
            Optional.empty(),
            false,
            location);
    Task task =
        new Task(
            dialect.tool(),
            SourceKind.JOG,
            location,
            Metadata.EMPTY,
            Recipe.EMPTY,
            List.of(variable),
            TaskFlow.NONE);
    return PlanDraft.of(
        dialect.emptyProject(),
        Request.of(new Target(task, List.of()), PlanOptions.DEFAULT),
        new PlanDraft.Mode(/* dryRun= */ false, /* assumeYes= */ true));
  }
}
