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
import jog.core.source.node.NodeScriptCall;
import jog.core.source.spi.SourceReader;
import jog.core.task.Metadata;
import jog.core.task.NameResolver;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the exports of {@code achefile.js}, and of the modules in {@code achefiles/}. */
public final class AcheReader implements SourceReader {
  private static final String NODE_SCRIPT = "ache";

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
    if (!host.isFolder(file)) {
      return List.of(file);
    }
    return host.list(file).stream()
        .filter(entry -> FilePaths.name(entry).matches(".*\\.[cm]?js") && host.isFile(entry))
        .toList();
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Map<Path, Node> exportsByModule = new LinkedHashMap<>();
    for (Path module : codeFiles(host, file)) {
      exportsByModule.put(
          module, new NodeScriptCall(NODE_SCRIPT, module, List.of()).evaluate(host));
    }
    return toTaskFile(file, exportsByModule);
  }

  /** Turns what {@code ache.js} reports into tasks. Of two with one name, the later wins. */
  static TaskFile toTaskFile(Path file, Map<Path, Node> exportsByModule) {
    Map<String, Task> tasks = new LinkedHashMap<>();
    for (Map.Entry<Path, Node> module : exportsByModule.entrySet()) {
      for (Node.Field export : module.getValue().fields()) {
        Task task = toTask(export, module.getKey(), FilePaths.parent(file));
        tasks.put(task.name(), task);
      }
    }
    return TaskFile.of(SourceKind.ACHE, file, List.copyOf(tasks.values()));
  }

  private static Task toTask(Node.Field export, Path module, Path folder) {
    String name = NameResolver.toKebabCase(export.key());
    String command = export.value().text("command").replace("\0", "").strip();
    NodeScriptCall call = new NodeScriptCall(NODE_SCRIPT, module, List.of(export.key(), name));
    return new Task(
        name,
        SourceKind.ACHE,
        Location.of(module),
        Metadata.ofDescription(export.value().text("usage")),
        new NodeRecipe(name, command, folder, call));
  }
}
