package jog.core.source.tools;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.data.Documents;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.source.Reader;
import jog.core.task.About;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the scripts of a {@code composer.json}. */
public final class ComposerReader implements Reader {
  @Override
  public Source source() {
    return Source.COMPOSER;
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
      About about =
          new About(
              json.get("scripts-descriptions")
                  .get(name)
                  .text()
                  .orElse(String.join(" && ", field.value().texts())),
              "",
              json.get("scripts-aliases").get(name).texts(),
              About.Presence.LISTED);
      if (ByTool.canName(name)) {
        tasks.add(
            new Task(
                name,
                Source.COMPOSER,
                field.at(),
                about,
                new ByTool(
                    name, List.of("composer", "run-script", name, "--"), Walk.parent(file))));
      }
    }
    return TaskFile.of(Source.COMPOSER, file, tasks);
  }
}
