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

/** Reads a Taskfile's tasks, and those of the files that it includes. */
public final class TaskfileReader implements SourceReader {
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
    List<Task> tasks = new ArrayList<>();
    add(host, file, "", FilePaths.parent(file), tasks, new HashSet<>());
    return TaskFile.of(SourceKind.TASK, file, tasks);
  }

  private void add(
      Host host, Path file, String prefix, Path folder, List<Task> tasks, Set<String> seen) {
    if (seen.size() >= Limits.MAX_INCLUDE_DEPTH * 10
        || prefix.split(":").length > Limits.MAX_INCLUDE_DEPTH
        || !seen.add(prefix + file)) {
      return;
    }
    Node yaml = YamlReader.parse(host.readText(file), file);
    for (Node.Field field : yaml.get("tasks").fields()) {
      String name = prefix + field.key();
      Node task = field.value();
      if (DelegatedRecipe.isSafeName(name)
          && !task.text("internal").equals("true")
          && !name.contains("*")) {
        Metadata metadata =
            new Metadata(
                task.get("desc").text().orElse(task.text("summary")),
                "",
                task.get("aliases").texts().stream().map(alias -> prefix + alias).toList(),
                Metadata.Visibility.LISTED);
        tasks.add(
            new Task(
                name,
                SourceKind.TASK,
                field.location(),
                metadata,
                new DelegatedRecipe(name, List.of("task", name, "--"), folder)));
      }
    }
    for (Node.Field include : yaml.get("includes").fields()) {
      Path path =
          host.resolve(
              FilePaths.parent(file),
              include.value().text().orElse(include.value().text("taskfile")));
      for (Path other :
          include.value().text("internal").equals("true")
              ? List.<Path>of()
              : host.isFile(path) ? List.of(path) : filesIn(host, path, host.nameLookup(path))) {
        if (!other.equals(file)) {
          add(
              host,
              other,
              include.value().text("flatten").equals("true")
                  ? prefix
                  : prefix + include.key() + ":",
              folder,
              tasks,
              seen);
        }
      }
    }
  }
}
