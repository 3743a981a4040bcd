package jog.core.source.xfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.task.EnvVar;
import jog.core.task.Metadata;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskCommand;
import jog.core.task.TaskFile;

/**
 * Runs the program that receives every name that is not a task, as an argument.
 *
 * @param command the program and its arguments, with {@link #ARGUMENTS} where the user's go
 * @param folder empty to run in the current folder
 * @param variables computes the environment variables from the current folder
 */
record CatchAllRecipe(
    String name,
    List<String> command,
    Optional<Path> folder,
    Function<Path, Map<String, String>> variables)
    implements Recipe {
  static final String ARGUMENTS = "$@";

  /** A recipe that sets no variables. */
  CatchAllRecipe(String name, List<String> command, Optional<Path> folder) {
    this(name, command, folder, unused -> Map.of());
  }

  /** A file whose only task is this recipe. Refuses if the command has no program. */
  TaskFile toTaskFile(Path file) {
    if (command.isEmpty() || command.get(0).equals(ARGUMENTS)) {
      throw new RefusalException(new Location(file, 1, 1), new XfileProblem.NoProgramNamed());
    }
    Metadata metadata = Metadata.ofDescription("Gets every name that is no task");
    Task task = new Task(name, SourceKind.XFILE, Location.of(file), metadata, this);
    return TaskFile.of(SourceKind.XFILE, file, List.of(task));
  }

  @Override
  public List<String> commandsAsWritten() {
    return List.of(
        command.stream()
            .map(word -> word.endsWith("/" + name) ? "./" + name : word)
            .collect(Collectors.joining(" ")));
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    Path currentFolder = context.host().directory();
    // The arguments are already in place, so the role is one that appends none.
    return List.of(
        new ProcessSpec(
            name,
            new TaskCommand.Program(commandWith(context.arguments())),
            RelativePath.of(folder.orElse(currentFolder)),
            environment(currentFolder),
            ProcessSpec.Role.HOOK));
  }

  private List<String> commandWith(List<String> arguments) {
    List<String> words = new ArrayList<>();
    for (String word : command) {
      words.addAll(word.equals(ARGUMENTS) ? arguments : List.of(word));
    }
    return words;
  }

  private List<EnvVar> environment(Path currentFolder) {
    List<EnvVar> environment = new ArrayList<>();
    Map<String, String> sorted = new TreeMap<>(variables.apply(currentFolder));
    sorted.forEach(
        (variable, value) ->
            environment.add(new EnvVar(variable, value, name, EnvVar.Kind.EXPLICIT)));
    return environment;
  }
}
