package jog.core.source.node;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.problem.Location;
import jog.core.source.Reader;
import jog.core.task.About;
import jog.core.task.Names;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the exports of {@code achefile.js} and {@code achefiles/}. */
public final class AcheReader implements Reader {
  @Override
  public Source source() {
    return Source.ACHE;
  }

  @Override
  public List<String> fileNames() {
    return List.of("achefile.js", "achefiles");
  }

  @Override
  public boolean readsAll() {
    return true;
  }

  @Override
  public List<Path> code(Host host, Path file) {
    return host.isFolder(file)
        ? host.list(file).stream()
            .filter(each -> Walk.name(each).matches(".*\\.[cm]?js") && host.isFile(each))
            .toList()
        : List.of(file);
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Map<String, Task> tasks = new LinkedHashMap<>();
    for (Path module : code(host, file)) {
      for (Node.Field export : NodeTask.list(host, "ache", module, List.of()).fields()) {
        String name = Names.kebab(export.key());
        NodeTask recipe =
            new NodeTask(
                name,
                export.value().text("command").replace("\0", "").strip(),
                Walk.parent(file),
                List.of("ache", module.toString(), export.key(), name),
                false);
        tasks.put(
            name,
            new Task(
                name,
                Source.ACHE,
                Location.of(module),
                About.described(export.value().text("usage")),
                recipe));
      }
    }
    return TaskFile.of(Source.ACHE, file, List.copyOf(tasks.values()));
  }
}
