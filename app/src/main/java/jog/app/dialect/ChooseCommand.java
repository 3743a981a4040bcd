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

/** Asks the user to pick a word that the command line left out, and goes on with it. */
record ChooseCommand(
    DialectContext dialect, String question, List<String> choices, Function<String, Command> next)
    implements ToolSpecificCommand {
  private static final String VARIABLE = "choice";

  @Override
  public Outcome execute(CommandContext context) {
    if (choices.isEmpty()) {
      throw new RefusalException("there is nothing to choose from", "");
    } else if (!context.console().canAsk()) {
      throw new RefusalException(
          "there is no terminal to ask on: " + question, "Name it after the flag.");
    }
    return context
        .app()
        .ui()
        .prompter()
        .complete(draft())
        .map(
            answered ->
                next.apply(answered.request().options().answers().getOrDefault(VARIABLE, ""))
                    .execute(context))
        .orElse(Outcome.CANCELLED);
  }

  /** A task that runs nothing and has this one variable, so that the usual prompt can ask. */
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
        dialect.bare(),
        Request.of(new Target(task, List.of()), PlanOptions.DEFAULT),
        new PlanDraft.Mode(false, true));
  }
}
