package jog.core.source.taskfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.shell.PosixQuoting;
import jog.core.task.Delegation;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;
import jog.core.task.WordParser;

/** A task that Task runs. Its arguments are Task's flags, and then {@code --} and the rest. */
record TaskfileRecipe(String name, TaskfileCommand command, TaskfileWords parser)
    implements Recipe {
  @Override
  public List<String> commandsAsWritten() {
    return List.of(PosixQuoting.joinWords(List.of("task", name)));
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    List<String> words = new ArrayList<>(command.words(context.host()));
    if (context.assumesYes()) {
      words.add("--yes");
    }
    words.add(name);
    context.answers().forEach((variable, value) -> words.add(variable + "=" + value));
    return List.of(
        new ProcessSpec(
            name,
            new TaskCommand.Program(words),
            RelativePath.of(command.folder()),
            List.of(),
            ProcessSpec.Role.MAIN,
            delegation()));
  }

  @Override
  public Optional<Delegation> delegation() {
    return Optional.of(
        parser
            .entry()
            .map(entry -> TaskfileDelegation.of(entry, FilePaths.parent(command.file())))
            .orElseGet(() -> Delegation.to("task", "jog could not tell which task has this name")));
  }

  @Override
  public Optional<WordParser> wordParser() {
    return Optional.of(parser);
  }
}
