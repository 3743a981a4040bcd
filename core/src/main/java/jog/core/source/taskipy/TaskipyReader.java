package jog.core.source.taskipy;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.source.python.HookedScripts;
import jog.core.source.python.Pyproject;
import jog.core.source.python.PythonCommand;
import jog.core.source.python.PythonEnvironment;
import jog.core.source.python.PythonTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code [tool.taskipy.tasks]}. */
public final class TaskipyReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.TASKIPY;
  }

  @Override
  public List<String> fileNames() {
    return List.of(Pyproject.FILE_NAME);
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Node table = Pyproject.read(host, file, kind()).at("tool", "taskipy", "tasks");
    PythonTasks tasks = new PythonTasks(kind(), file);
    Collection<Node.Field> entries = tasks.entries(table, "tool.taskipy.tasks");
    if (entries.isEmpty()) {
      return tasks.toFile();
    }
    PythonCommand taskipy = taskipy(PythonEnvironment.of(host, tasks.folder())).droppingSeparator();
    HookedScripts scripts =
        new HookedScripts(
            "taskipy", table, task -> (task.has("cmd") ? task.get("cmd") : task).texts());
    for (Node.Field field : entries) {
      String name = field.key();
      tasks.checkCommand(field);
      tasks.addDeclared(
          name,
          field.location(),
          PythonTasks.metadata(
              field.value().text("help"), name.startsWith("_") || scripts.isHook(name)),
          taskipy.plus(name),
          scripts.definition(name));
    }
    return tasks.toFile();
  }

  /**
   * Its program is called {@code task}, as Task's is. That name is safe only with uv and hatch,
   * which install it before they run it.
   */
  private static PythonCommand taskipy(PythonEnvironment environment) {
    Optional<List<String>> managed = environment.managedCommand("taskipy", "task");
    if (environment.isManagedBy(SourceKind.UV)) {
      return PythonCommand.of(managed.orElse(List.of("uv", "run", "--with", "taskipy", "task")));
    } else if (environment.isManagedBy(SourceKind.HATCH) && managed.isPresent()) {
      return PythonCommand.of(managed.get());
    }
    return PythonCommand.of(environment.moduleCommand("taskipy.cli"))
        .after(environment.setupCommand("taskipy"));
  }
}
