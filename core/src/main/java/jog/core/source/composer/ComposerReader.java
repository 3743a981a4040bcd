package jog.core.source.composer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.data.Documents;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.source.spi.SourceReader;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the scripts of a {@code composer.json}. */
public final class ComposerReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.COMPOSER;
  }

  @Override
  public List<String> fileNames() {
    return List.of("composer.json");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Node json = Documents.read(host, file);
    List<Task> tasks = new ArrayList<>();
    for (Node.Field script : json.get("scripts").fields()) {
      if (DelegatedRecipe.isSafeName(script.key())) {
        tasks.add(toTask(script, json, FilePaths.parent(file)));
      }
    }
    return TaskFile.of(SourceKind.COMPOSER, file, tasks);
  }

  private static Task toTask(Node.Field script, Node json, Path folder) {
    String name = script.key();
    String commands = String.join(" && ", script.value().texts());
    String description = json.get("scripts-descriptions").get(name).text().orElse(commands);
    List<String> aliases = json.get("scripts-aliases").get(name).texts();
    return new Task(
        name,
        SourceKind.COMPOSER,
        script.location(),
        new Metadata(description, "", aliases, Metadata.Visibility.LISTED),
        new DelegatedRecipe(name, List.of("composer", "run-script", name, "--"), folder));
  }
}
