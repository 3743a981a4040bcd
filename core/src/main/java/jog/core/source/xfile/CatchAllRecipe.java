package jog.core.source.xfile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import jog.core.host.Host;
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
 * A program that gets every argument.
 *
 * @param folder empty for the caller's
 * @param words with {@link #ARGUMENTS} where those go
 */
record CatchAllRecipe(
    String name,
    List<String> words,
    Optional<Path> folder,
    Function<Host, Map<String, String>> variables)
    implements Recipe {
  static final String ARGUMENTS = "$@";

  TaskFile asFile(Path file) {
    if (words.isEmpty() || words.get(0).equals(ARGUMENTS)) {
      throw new RefusalException(
          new Location(file, 1, 1), "it names no program", "Write one, as in `!make`.");
    }
    return TaskFile.of(
        SourceKind.XFILE,
        file,
        List.of(
            new Task(
                name,
                SourceKind.XFILE,
                Location.of(file),
                Metadata.ofDescription("Gets every name that is no task"),
                this)));
  }

  @Override
  public List<String> commandsAsWritten() {
    return List.of(
        String.join(
            " ",
            words.stream().map(word -> word.endsWith("/" + name) ? "./" + name : word).toList()));
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    Host host = context.host();
    List<String> filled =
        words.stream()
            .flatMap(
                word -> word.equals(ARGUMENTS) ? context.arguments().stream() : Stream.of(word))
            .toList();
    List<EnvVar> environment =
        new TreeMap<>(variables.apply(host))
            .entrySet().stream()
                .map(each -> new EnvVar(each.getKey(), each.getValue(), name, EnvVar.Kind.EXPLICIT))
                .toList();
    return List.of(
        new ProcessSpec(
            name,
            new TaskCommand.Program(filled),
            RelativePath.of(folder.orElse(host.directory())),
            environment,
            ProcessSpec.Role.HOOK));
  }
}
