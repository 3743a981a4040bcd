package jog.core.source.nrg;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.shell.PosixQuoting;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/**
 * A script for jog's own JavaScript engine. The REPL runs it in its own process; otherwise a second
 * jog runs it.
 */
public record JavaScriptRecipe(String name, Path file) implements Recipe {
  @Override
  public List<String> commandsAsWritten() {
    return List.of("jog --script " + PosixQuoting.quoteIfNeeded(FilePaths.name(file)));
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    Host host = context.host();
    return List.of(
        new ProcessSpec(
            name,
            new TaskCommand.Computed(
                List.of(host.installation().launcher(host.os()), "--script", file.toString(), "--"),
                host.displayPath(file)),
            RelativePath.of(host.directory()),
            List.of(),
            ProcessSpec.Role.MAIN));
  }
}
