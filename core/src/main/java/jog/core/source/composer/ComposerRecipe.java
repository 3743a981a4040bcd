package jog.core.source.composer;

import java.util.List;
import java.util.Optional;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.task.Delegation;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;

/** A script that composer runs, from the file that jog read. */
record ComposerRecipe(DelegatedRecipe command, String fileName) implements Recipe {
  @Override
  public List<String> commandsAsWritten() {
    return command.commandsAsWritten();
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    String variable = ComposerReader.FILE_VARIABLE;
    String chosen = context.host().nonEmptyEnv(variable).orElse(ComposerReader.DEFAULT_NAME);
    List<EnvVar> environment =
        chosen.equals(fileName)
            ? List.of()
            : List.of(new EnvVar(variable, fileName, "jog", EnvVar.Kind.EXPLICIT));
    return List.of(command.processes(context).get(0).withEnvironment(environment));
  }

  @Override
  public Optional<Delegation> delegation() {
    return command.delegation();
  }
}
