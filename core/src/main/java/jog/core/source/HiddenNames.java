package jog.core.source;

import java.util.ArrayList;
import java.util.List;
import jog.core.task.Metadata;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Applies {@code --hide}: leaves names, and all below them, out of menus and lists. */
record HiddenNames(List<String> names) {
  TaskFile applyTo(TaskFile file) {
    if (names.isEmpty()) {
      return file;
    }
    List<Task> tasks = new ArrayList<>();
    for (Task task : file.tasks()) {
      boolean hides = task.metadata().isListed() && covers(task.name());
      tasks.add(hides ? task.withVisibility(Metadata.Visibility.HIDDEN) : task);
    }
    return file.withTasks(tasks);
  }

  boolean covers(String taskName) {
    return names.stream()
        .anyMatch(name -> taskName.equals(name) || taskName.startsWith(name + ":"));
  }
}
