package jog.core.source.spi;

import java.nio.file.Path;
import java.util.List;
import jog.core.shell.PosixQuoting;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/** A task that its own tool runs, in its file's folder. */
public record DelegatedRecipe(String name, List<String> words, Path folder) implements Recipe {
  @Override
  public List<String> commandsAsWritten() {
    return List.of(
        PosixQuoting.joinWords(words.stream().filter(word -> !word.equals("--")).toList()));
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    List<String> needed =
        context.arguments().isEmpty()
            ? words.stream().filter(word -> !word.equals("--")).toList()
            : words;
    return List.of(
        new ProcessSpec(
            name,
            new TaskCommand.Program(needed),
            RelativePath.of(folder),
            List.of(),
            ProcessSpec.Role.MAIN));
  }

  /** A name that the tool would take for a flag cannot be run. */
  public static boolean isSafeName(String name) {
    return !name.isEmpty() && !name.startsWith("-") && name.indexOf('\0') < 0;
  }
}
