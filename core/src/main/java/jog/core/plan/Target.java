package jog.core.plan;

import java.util.List;
import jog.core.task.Task;

/** A task that was asked for, with the words after its name. */
public record Target(Task task, List<String> words) {
  public static Target of(Task task) {
    return new Target(task, List.of());
  }
}
