package jog.core.api;

import java.nio.file.Path;
import java.util.List;
import jog.core.task.Task;
import jog.core.task.Variable;

/** What a file says of one task. */
public final class TaskInfo {
  private final Task task;

  TaskInfo(Task task) {
    this.task = task;
  }

  /** The full name, as in {@code test:unit}. */
  public String name() {
    return task.name();
  }

  /** Empty if it has none. */
  public String description() {
    return task.metadata().description();
  }

  /** The kind of file, as {@code --from} names it. */
  public String source() {
    return task.source().key();
  }

  public Path file() {
    return task.location().file();
  }

  /** As written, with their placeholders. */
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
