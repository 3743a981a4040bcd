package jog.core.source.taskfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jog.core.data.Node;
import jog.core.data.YamlReader;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.source.spi.SourceReader;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads a Taskfile's tasks, and those of the local files that it includes. */
public final class TaskfileReader implements SourceReader {
  private static final int MAX_FILES = Limits.MAX_INCLUDE_DEPTH * 10;

  @Override
  public SourceKind kind() {
    return SourceKind.TASK;
  }

  @Override
  public List<String> fileNames() {
    return List.of(
        "Taskfile.yml",
        "taskfile.yml",
        "Taskfile.yaml",
        "taskfile.yaml",
        "Taskfile.dist.yml",
        "Taskfile.dist.yaml");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    TaskfileCollector collector = new TaskfileCollector(host, FilePaths.parent(file));
    collector.addFile(file, "");
    return TaskFile.of(SourceKind.TASK, file, collector.tasks);
  }

  private static boolean isTrue(Node node, String key) {
    return node.text(key).equals("true");
  }

  /** Walks a root Taskfile and the files that it includes. */
  private final class TaskfileCollector {
    private final Host host;
    private final Path rootFolder;
    private final List<Task> tasks = new ArrayList<>();

    /** Prefixes joined with paths, since one file may be included in several namespaces. */
    private final Set<String> visited = new HashSet<>();

    TaskfileCollector(Host host, Path rootFolder) {
      this.host = host;
      this.rootFolder = rootFolder;
    }

    /** The prefix is the file's namespace, such as {@code docs:}. */
    void addFile(Path file, String prefix) {
      if (visited.size() >= MAX_FILES
          || prefix.split(":").length > Limits.MAX_INCLUDE_DEPTH
          || !visited.add(prefix + file)) {
        return;
      }
      Node yaml = YamlReader.parse(host.readText(file), file);
      for (Node.Field task : yaml.get("tasks").fields()) {
        addTask(task, prefix);
      }
      for (Node.Field include : yaml.get("includes").fields()) {
        addInclude(include, file, prefix);
      }
    }

    private void addTask(Node.Field field, String prefix) {
      String name = prefix + field.key();
      Node definition = field.value();
      boolean isWildcard = name.contains("*");
      if (isWildcard || isTrue(definition, "internal") || !DelegatedRecipe.isSafeName(name)) {
        return;
      }
      String description = definition.get("desc").text().orElse(definition.text("summary"));
      List<String> aliases =
          definition.get("aliases").texts().stream().map(alias -> prefix + alias).toList();
      tasks.add(
          new Task(
              name,
              SourceKind.TASK,
              field.location(),
              new Metadata(description, "", aliases, Metadata.Visibility.LISTED),
              new DelegatedRecipe(name, List.of("task", name, "--"), rootFolder)));
    }

    private void addInclude(Node.Field include, Path includingFile, String prefix) {
      // Either a path, or a mapping that has the path under "taskfile".
      Node definition = include.value();
      String written = definition.text().orElse(definition.text("taskfile"));
      Path path = host.resolve(FilePaths.parent(includingFile), written);
      if (isTrue(definition, "internal")) {
        return;
      }
      String innerPrefix = isTrue(definition, "flatten") ? prefix : prefix + include.key() + ":";
      List<Path> files =
          host.isFile(path) ? List.of(path) : filesIn(host, path, host.nameLookup(path));
      for (Path file : files) {
        if (!file.equals(includingFile)) {
          addFile(file, innerPrefix);
        }
      }
    }
  }
}
