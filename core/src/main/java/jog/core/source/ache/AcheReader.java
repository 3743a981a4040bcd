package jog.core.source.ache;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.source.node.NodeRecipe;
import jog.core.source.spi.SourceReader;
import jog.core.task.Metadata;
import jog.core.task.NameResolver;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the exports of {@code achefile.js} and {@code achefiles/}. */
public final class AcheReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.ACHE;
  }

  @Override
  public List<String> fileNames() {
    return List.of("achefile.js", "achefiles");
  }

  @Override
  public boolean readsAllFiles() {
    return true;
  }

  @Override
  public List<Path> codeFiles(Host host, Path file) {
    return host.isFolder(file)
        ? host.list(file).stream()
            .filter(each -> FilePaths.name(each).matches(".*\\.[cm]?js") && host.isFile(each))
            .toList()
        : List.of(file);
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Map<String, Task> tasks = new LinkedHashMap<>();
    for (Path module : codeFiles(host, file)) {
      for (Node.Field export : NodeRecipe.list(host, "ache", module, List.of()).fields()) {
        String name = NameResolver.toKebabCase(export.key());
        NodeRecipe recipe =
            new NodeRecipe(
                name,
                export.value().text("command").replace("\0", "").strip(),
                FilePaths.parent(file),
                List.of("ache", module.toString(), export.key(), name),
                false);
        tasks.put(
            name,
            new Task(
                name,
                SourceKind.ACHE,
                Location.of(module),
                Metadata.ofDescription(export.value().text("usage")),
                recipe));
      }
    }
    return TaskFile.of(SourceKind.ACHE, file, List.copyOf(tasks.values()));
  }
}
