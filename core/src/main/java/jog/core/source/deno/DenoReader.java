package jog.core.source.deno;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jog.core.data.Documents;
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
    return TaskFile.of(
        SourceKind.DENO,
        file,
        Documents.read(host, file).get("tasks").fields().stream()
            .filter(field -> DelegatedRecipe.isSafeName(field.key()))
            .map(
                field ->
                    new Task(
                        field.key(),
                        SourceKind.DENO,
                        field.location(),
                        Metadata.ofDescription(
                            Stream.of(
                                    field.value().get("description"),
                                    field.value().get("command"),
                                    field.value())
                                .flatMap(node -> node.text().stream())
                                .findFirst()
                                .orElse("")),
                        new DelegatedRecipe(
                            field.key(),
                            List.of("deno", "task", field.key()),
                            FilePaths.parent(file))))
            .toList());
  }
}
