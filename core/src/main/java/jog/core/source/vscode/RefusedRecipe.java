package jog.core.source.vscode;

import java.util.List;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;

/** A task that jog cannot run. Planning it says why. */
record RefusedRecipe(Problem reason) implements Recipe {
  @Override
  public List<String> commandsAsWritten() {
    return List.of();
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    throw new RefusalException(List.of(reason));
  }
}
