package jog.core.source.scripts;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Os;
import jog.core.shell.PosixQuoting;
import jog.core.task.Delegation;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/** Starts a script from the project's folder, which holds the script's folder. */
record ScriptRecipe(String name, Path script, Delegation definition) implements Recipe {
  @Override
  public Optional<Delegation> delegation() {
    return Optional.of(definition);
  }

  @Override
  public List<String> commandsAsWritten() {
    return List.of(PosixQuoting.quoteIfNeeded(relativePath()));
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    // Windows looks for a relative program in jog's folder, and not in the child's.
    String program = context.host().os() == Os.WINDOWS ? script.toString() : relativePath();
    return List.of(
        new ProcessSpec(
            name,
            new TaskCommand.Program(List.of(program)),
            RelativePath.of(FilePaths.parent(FilePaths.parent(script))),
            List.of(),
            ProcessSpec.Role.MAIN,
            delegation()));
  }

  private String relativePath() {
    return "./" + FilePaths.name(FilePaths.parent(script)) + "/" + FilePaths.name(script);
  }
}
