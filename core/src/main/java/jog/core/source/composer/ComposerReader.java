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
    for (Node.Field field : json.get("scripts").fields()) {
      String name = field.key();
      Metadata metadata =
          new Metadata(
              json.get("scripts-descriptions")
                  .get(name)
                  .text()
                  .orElse(String.join(" && ", field.value().texts())),
              "",
              json.get("scripts-aliases").get(name).texts(),
              Metadata.Visibility.LISTED);
      if (DelegatedRecipe.isSafeName(name)) {
        tasks.add(
            new Task(
                name,
                SourceKind.COMPOSER,
                field.location(),
                metadata,
                new DelegatedRecipe(
                    name, List.of("composer", "run-script", name, "--"), FilePaths.parent(file))));
      }
    }
    return TaskFile.of(SourceKind.COMPOSER, file, tasks);
  }
}
