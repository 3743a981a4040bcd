package jog.core.source.deno;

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

/** Reads the tasks of a {@code deno.json}. */
public final class DenoReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.DENO;
  }

  @Override
  public List<String> fileNames() {
    return List.of("deno.json", "deno.jsonc");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    List<Task> tasks = new ArrayList<>();
    for (Node.Field field : Documents.read(host, file).get("tasks").fields()) {
      if (DelegatedRecipe.isSafeName(field.key())) {
        tasks.add(toTask(field, FilePaths.parent(file)));
      }
    }
    return TaskFile.of(SourceKind.DENO, file, tasks);
  }

  private static Task toTask(Node.Field field, Path folder) {
    String name = field.key();
    // Either a command, or an object that has one under "command".
    Node definition = field.value();
    String command = definition.text().orElse(definition.text("command"));
    return new Task(
        name,
        SourceKind.DENO,
        field.location(),
        Metadata.ofDescription(definition.get("description").text().orElse(command)),
        new DelegatedRecipe(name, List.of("deno", "task", name), folder));
  }
}
