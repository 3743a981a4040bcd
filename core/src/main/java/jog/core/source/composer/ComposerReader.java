package jog.core.source.composer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import jog.core.data.JsonReader;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.source.spi.SourceReader;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the scripts of a {@code composer.json}. */
public final class ComposerReader implements SourceReader {
  static final String DEFAULT_NAME = "composer.json";

  /** Names the file that composer reads instead. */
  static final String FILE_VARIABLE = "COMPOSER";

  @Override
  public SourceKind kind() {
    return SourceKind.COMPOSER;
  }

  @Override
  public List<String> fileNames() {
    return List.of(DEFAULT_NAME);
  }

  @Override
  public List<Path> filesIn(Host host, Path folder, Predicate<String> present) {
    if (!present.test(DEFAULT_NAME)) {
      return List.of();
    }
    // Only a file beside it, since scripts run in the folder of the file that jog read.
    String name =
        host.nonEmptyEnv(FILE_VARIABLE)
            .map(chosen -> chosen.startsWith("./") ? chosen.substring(2) : chosen)
            .filter(chosen -> !chosen.contains("/") && present.test(chosen))
            .orElse(DEFAULT_NAME);
    return List.of(folder.resolve(name));
  }

  @Override
  public boolean recognizes(Path file) {
    String name = FilePaths.name(file);
    return name.startsWith("composer") && name.endsWith(".json");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Node json = JsonReader.parse(host.readText(file), file, /* lenient= */ false);
    List<Task> tasks = new ArrayList<>();
    for (Node.Field script : json.get("scripts").fields()) {
      if (DelegatedRecipe.isSafeName(script.key())) {
        tasks.add(toTask(script, json, file));
      }
    }
    return TaskFile.of(SourceKind.COMPOSER, file, tasks);
  }

  private static Task toTask(Node.Field script, Node json, Path file) {
    String name = script.key();
    List<String> commands = new ArrayList<>(script.value().texts());
    // Symfony's auto-scripts are an object of commands and the programs that take them.
    script.value().textsByKey().forEach((key, value) -> commands.add(key + ": " + value));
    String description =
        json.get("scripts-descriptions").get(name).text().orElse(String.join(" && ", commands));
    List<String> aliases = json.get("scripts-aliases").get(name).texts();
    DelegatedRecipe command =
        new DelegatedRecipe(
            name,
            List.of("composer", "run-script", name, "--"),
            FilePaths.parent(file),
            new Delegation("composer", "", List.of(), List.of(), commands)
                .runningIn(FilePaths.parent(file))
                .withTaskNames(calledScripts(commands, json)));
    return new Task(
        name,
        SourceKind.COMPOSER,
        script.location(),
        new Metadata(description, "", aliases, Metadata.Visibility.LISTED),
        new ComposerRecipe(command, FilePaths.name(file)));
  }

  /** The scripts that commands refer to, as in {@code @test --fast}. */
  private static Map<String, String> calledScripts(List<String> commands, Node json) {
    Map<String, String> names = new HashMap<>();
    for (String command : commands) {
      String firstWord = command.split(" ", 2)[0];
      if (firstWord.startsWith("@") && json.get("scripts").has(firstWord.substring(1))) {
        names.put(command, firstWord.substring(1));
      }
    }
    return names;
  }
}
