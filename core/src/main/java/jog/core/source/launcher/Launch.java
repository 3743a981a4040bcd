package jog.core.source.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Refusal;
import jog.core.task.About;
import jog.core.task.Call;
import jog.core.task.Circumstances;
import jog.core.task.Command;
import jog.core.task.EnvVar;
import jog.core.task.Folder;
import jog.core.task.Recipe;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/**
 * A program that gets every argument.
 *
 * @param folder empty for the caller's
 * @param words with {@link #ARGUMENTS} where those go
 */
record Launch(
    String name,
    List<String> words,
    Optional<Path> folder,
    Function<Host, Map<String, String>> variables)
    implements Recipe {
  static final String ARGUMENTS = "$@";

  TaskFile asFile(Path file) {
    if (words.isEmpty() || words.get(0).equals(ARGUMENTS)) {
      throw new Refusal(
          new Location(file, 1, 1), "it names no program", "Write one, as in `!make`.");
    }
    return TaskFile.of(
        Source.XFILE,
        file,
        List.of(
            new Task(
                name,
                Source.XFILE,
                Location.of(file),
                About.described("Gets every name that is no task"),
                this)));
  }

  @Override
  public List<String> written() {
    return List.of(
        String.join(
            " ",
            words.stream().map(word -> word.endsWith("/" + name) ? "./" + name : word).toList()));
  }

  @Override
  public List<Call> calls(Circumstances circumstances) {
    Host host = circumstances.host();
    List<String> filled =
        words.stream()
            .flatMap(
                word ->
                    word.equals(ARGUMENTS) ? circumstances.arguments().stream() : Stream.of(word))
            .toList();
    List<EnvVar> environment =
        new TreeMap<>(variables.apply(host))
            .entrySet().stream()
                .map(each -> new EnvVar(each.getKey(), each.getValue(), name, EnvVar.Kind.WRITTEN))
                .toList();
    return List.of(
        new Call(
            name,
            new Command.Program(filled),
            Folder.of(folder.orElse(host.directory())),
            environment,
            Call.Role.HOOK));
  }
}
