package jog.core.source.cmake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.shell.PosixQuoting;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.task.Delegation;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/**
 * A command that needs a configured build folder. A folder that has been configured is left alone,
 * which keeps the user's options: the build configures again by itself when it has to.
 *
 * @param build the command that builds what this one uses; empty for none
 */
record CmakeRecipe(BuildTree tree, List<String> build, DelegatedRecipe main) implements Recipe {
  @Override
  public List<String> commandsAsWritten() {
    List<String> commands = new ArrayList<>();
    if (!build.isEmpty()) {
      commands.add(PosixQuoting.joinWords(build));
    }
    commands.addAll(main.commandsAsWritten());
    return commands;
  }

  @Override
  public Optional<Delegation> delegation() {
    return main.delegation();
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    List<ProcessSpec> processes = new ArrayList<>();
    if (!tree.isConfigured(context.host())) {
      processes.add(withoutArguments(tree.configureCommand()));
    }
    if (!build.isEmpty()) {
      processes.add(withoutArguments(build));
    }
    processes.addAll(main.processes(context));
    return processes;
  }

  private ProcessSpec withoutArguments(List<String> words) {
    return new ProcessSpec(
        main.name(),
        new TaskCommand.Program(words),
        RelativePath.of(main.folder()),
        List.of(),
        ProcessSpec.Role.HOOK);
  }
}
