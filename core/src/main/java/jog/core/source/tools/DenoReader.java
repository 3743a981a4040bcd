package jog.core.source.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jog.core.data.Documents;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.source.Reader;
import jog.core.task.About;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the tasks of a {@code deno.json}. */
public final class DenoReader implements Reader {
  @Override
  public Source source() {
    return Source.DENO;
  }

  @Override
  public List<String> fileNames() {
    return List.of("deno.json", "deno.jsonc");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return TaskFile.of(
        Source.DENO,
        file,
        Documents.read(host, file).get("tasks").fields().stream()
            .filter(field -> ByTool.canName(field.key()))
            .map(
                field ->
                    new Task(
                        field.key(),
                        Source.DENO,
                        field.at(),
                        About.described(
                            Stream.of(
                                    field.value().get("description"),
                                    field.value().get("command"),
                                    field.value())
                                .flatMap(node -> node.text().stream())
                                .findFirst()
                                .orElse("")),
                        new ByTool(
                            field.key(), List.of("deno", "task", field.key()), Walk.parent(file))))
            .toList());
  }
}
