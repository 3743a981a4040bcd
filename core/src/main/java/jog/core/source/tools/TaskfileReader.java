package jog.core.source.tools;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jog.core.data.Node;
import jog.core.data.Yaml;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.problem.Limits;
import jog.core.source.Reader;
import jog.core.task.About;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads a Taskfile's tasks, and those of the files that it includes. */
public final class TaskfileReader implements Reader {
  @Override
  public Source source() {
    return Source.TASK;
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
    add(host, file, "", Walk.parent(file), tasks, new HashSet<>());
    return TaskFile.of(Source.TASK, file, tasks);
  }

  private void add(
      Host host, Path file, String prefix, Path folder, List<Task> tasks, Set<String> seen) {
    if (seen.size() >= Limits.INCLUDE_DEPTH * 10
        || prefix.split(":").length > Limits.INCLUDE_DEPTH
        || !seen.add(prefix + file)) {
      return;
    }
    Node yaml = Yaml.parse(host.read(file), file);
    for (Node.Field field : yaml.get("tasks").fields()) {
      String name = prefix + field.key();
      Node task = field.value();
      if (ByTool.canName(name) && !task.text("internal").equals("true") && !name.contains("*")) {
        About about =
            new About(
                task.get("desc").text().orElse(task.text("summary")),
                "",
                task.get("aliases").texts().stream().map(alias -> prefix + alias).toList(),
                About.Presence.LISTED);
        tasks.add(
            new Task(
                name,
                Source.TASK,
                field.at(),
                about,
                new ByTool(name, List.of("task", name, "--"), folder)));
      }
    }
    for (Node.Field include : yaml.get("includes").fields()) {
      Path path =
          host.resolve(
              Walk.parent(file), include.value().text().orElse(include.value().text("taskfile")));
      for (Path other :
          include.value().text("internal").equals("true")
              ? List.<Path>of()
              : host.isFile(path) ? List.of(path) : filesIn(host, path, host.namesIn(path))) {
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
