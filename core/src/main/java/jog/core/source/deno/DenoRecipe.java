package jog.core.source.deno;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.shell.PosixQuoting;
import jog.core.task.Delegation;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/**
 * A task that {@code deno task} runs.
 *
 * @param isDefaultFile whether deno finds the file by itself, in the file's folder
 */
record DenoRecipe(String name, Path file, boolean isDefaultFile, Delegation definition)
    implements Recipe {
  private static final String START_FOLDER = "INIT_CWD";

  @Override
  public List<String> commandsAsWritten() {
    return List.of(PosixQuoting.joinWords(words()));
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    Host host = context.host();
    Path folder = FilePaths.parent(file);
    // deno would set it to its own start folder, and keeps one that is set already.
    boolean setsStartFolder =
        !host.startDirectory().equals(folder) && host.env(START_FOLDER) == null;
    List<EnvVar> environment =
        setsStartFolder
            ? List.of(EnvVar.implicit(START_FOLDER, host.startDirectory().toString(), "deno"))
            : List.of();
    return List.of(
        new ProcessSpec(
            name,
            new TaskCommand.Program(words()),
            RelativePath.of(folder),
            environment,
            ProcessSpec.Role.MAIN,
            delegation()));
  }

  @Override
  public Optional<Delegation> delegation() {
    return Optional.of(definition);
  }

  private List<String> words() {
    return isDefaultFile
        ? List.of("deno", "task", name)
        : List.of("deno", "task", "--config", "./" + FilePaths.name(file), name);
  }
}
