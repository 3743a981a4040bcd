package jog.core.api;

import java.nio.file.Path;
import java.util.List;
import jog.core.task.Task;
import jog.core.task.Variable;

/** One task, as its file defines it. */
public final class TaskInfo {
  private final Task task;

  TaskInfo(Task task) {
    this.task = task;
  }

  /** The full name, as in {@code test:unit}. */
  public String name() {
    return task.name();
  }

  /** The description; empty if it has none. */
  public String description() {
    return task.metadata().description();
  }

  /** The kind of file, as {@code --from} names it. */
  public String source() {
    return task.source().key();
  }

  /** The file that defines it. */
  public Path file() {
    return task.location().file();
  }

  /** Its commands as written, with their placeholders. */
  public List<String> commands() {
    return List.copyOf(task.recipe().commandsAsWritten());
  }

  /** The names of its variables. */
  public List<String> variables() {
    return task.variables().stream().map(Variable::name).toList();
  }

  @Override
  public String toString() {
    return name();
  }
}
