package jog.core.source.rake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.task.Delegation;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;

/**
 * Calls rake for one task.
 *
 * @param call its last word is the task's name
 */
record RakeRecipe(DelegatedRecipe call, Arguments arguments, Location location) implements Recipe {
  private static final Pattern FOR_RAKE = Pattern.compile("(?s)\\w+=.*|--trace");

  /** rake splits at commas, and strips the spaces around each argument. */
  private static final Pattern NEEDS_ESCAPE = Pattern.compile("[\\\\,]|^\\s|\\s$");

  /** How a task gets the words that are no {@code NAME=value}. */
  enum Arguments {
    NONE,
    IN_BRACKETS,
    /** For a task that reads {@code ARGV}. */
    APPENDED
  }

  @Override
  public List<String> commandsAsWritten() {
    return call.commandsAsWritten();
  }

  @Override
  public Optional<Delegation> delegation() {
    return call.delegation();
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    List<String> values = context.arguments().stream().filter(word -> !isForRake(word)).toList();
    if (values.isEmpty() || arguments == Arguments.APPENDED) {
      return call.processes(context);
    } else if (arguments == Arguments.NONE) {
      throw new RefusalException(
          location, new RakeProblem.TakesNoArguments(call.name(), values.get(0)));
    }
    List<String> words = new ArrayList<>(call.words());
    words.add(words.remove(words.size() - 1) + inBrackets(values));
    context.arguments().stream().filter(RakeRecipe::isForRake).forEach(words::add);
    // The arguments are in the words already, and nothing is appended to a hook.
    return List.of(
        new DelegatedRecipe(call.name(), words, call.folder(), call.definition())
            .processes(context)
            .get(0)
            .asHook());
  }

  private static boolean isForRake(String word) {
    return FOR_RAKE.matcher(word).matches();
  }

  private static String inBrackets(List<String> values) {
    StringJoiner list = new StringJoiner(",");
    for (String value : values) {
      if (value.indexOf('\n') >= 0) {
        throw new RefusalException(new RakeProblem.LineBreakInArgument());
      }
      list.add(NEEDS_ESCAPE.matcher(value).replaceAll("\\\\$0"));
    }
    // Empty brackets would be no argument, and not an empty one.
    return list.length() == 0 ? "[ ]" : "[" + list + "]";
  }
}
