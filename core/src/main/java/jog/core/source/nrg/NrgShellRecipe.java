package jog.core.source.nrg;

import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.source.npm.LocalPrograms;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/** A one-line shell command from {@code ~/.nrg.json}, which runs in the current folder. */
record NrgShellRecipe(String name, String command) implements Recipe {
  @Override
  public List<String> commandsAsWritten() {
    return List.of(command);
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    Host host = context.host();
    return List.of(
        new ProcessSpec(
            name,
            new TaskCommand.Script(context.shell(Optional.empty()), List.of(command)),
            RelativePath.of(host.directory()),
            LocalPrograms.pathVariable(host, host.directory()),
            ProcessSpec.Role.MAIN));
  }
}
