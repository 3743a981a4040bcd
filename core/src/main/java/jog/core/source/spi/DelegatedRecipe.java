package jog.core.source.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.shell.PosixQuoting;
import jog.core.task.Delegation;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/**
 * A task that jog delegates to the tool that owns its file.
 *
 * @param words the tool's command line; a {@code --} in it is used only if arguments follow
 */
public record DelegatedRecipe(String name, List<String> words, Path folder, Delegation definition)
    implements Recipe {
  public DelegatedRecipe(String name, List<String> words, Path folder) {
    this(name, words, folder, Delegation.to(words.get(0), ""));
  }

  @Override
  public Optional<Delegation> delegation() {
    return Optional.of(definition);
  }

  @Override
  public List<String> commandsAsWritten() {
    return List.of(PosixQuoting.joinWords(wordsWithoutSeparator()));
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    List<String> command = context.arguments().isEmpty() ? wordsWithoutSeparator() : words;
    return List.of(
        new ProcessSpec(
            name,
            new TaskCommand.Program(command),
            RelativePath.of(folder),
            List.of(),
            ProcessSpec.Role.MAIN,
            delegation()));
  }

  private List<String> wordsWithoutSeparator() {
    return words.stream().filter(word -> !word.equals("--")).toList();
  }

  /** Whether a task's name can be passed to a tool as an argument that is not taken for a flag. */
  public static boolean isSafeName(String name) {
    return !name.isEmpty() && !name.startsWith("-") && name.indexOf('\0') < 0;
  }
}
