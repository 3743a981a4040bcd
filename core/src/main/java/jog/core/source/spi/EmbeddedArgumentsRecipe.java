package jog.core.source.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import jog.core.task.Delegation;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;

/**
 * A tool's command line whose arguments do not simply go at its end. A cached plan serves it only
 * where there are none.
 *
 * @param wordsFor gives the whole command line for the arguments
 */
public record EmbeddedArgumentsRecipe(
    String name, UnaryOperator<List<String>> wordsFor, Path folder, Delegation definition)
    implements Recipe {
  @Override
  public Optional<Delegation> delegation() {
    return Optional.of(definition);
  }

  @Override
  public List<String> commandsAsWritten() {
    return withArguments(List.of()).commandsAsWritten();
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    return List.of(withArguments(context.arguments()).processes(context).get(0).asHook());
  }

  private DelegatedRecipe withArguments(List<String> arguments) {
    return new DelegatedRecipe(name, wordsFor.apply(arguments), folder, definition);
  }
}
