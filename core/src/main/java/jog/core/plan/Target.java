package jog.core.plan;

import java.util.List;
import jog.core.task.Task;
import jog.core.task.Variable;

/** A task that was asked for, with the words after its name. */
public record Target(Task task, List<String> words) {
  public static Target of(Task task) {
    return new Target(task, List.of());
  }

  /** The variables that the words after a task's name answer, in order. */
  public static List<Variable> positional(Task task) {
    return Words.positional(task);
  }
}
