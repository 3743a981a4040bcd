package jog.core.source.make;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.task.Delegation;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.WordParser;

/** Calls make for one goal, with the variables that {@code --set} gives. */
record MakeRecipe(DelegatedRecipe call, MakeWords parser) implements Recipe {
  @Override
  public List<String> commandsAsWritten() {
    return call.commandsAsWritten();
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    List<String> words = new ArrayList<>(call.words());
    // make would expand a dollar sign in the value, and an answer has to stay text.
    context.answers().forEach((name, value) -> words.add(name + "=" + value.replace("$", "$$")));
    return new DelegatedRecipe(call.name(), words, call.folder(), call.definition())
        .processes(context);
  }

  @Override
  public Optional<Delegation> delegation() {
    return call.delegation();
  }

  @Override
  public Optional<WordParser> wordParser() {
    return Optional.of(parser);
  }
}
