package jog.core.plan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.problem.RefusalException;
import jog.core.task.Task;

/** Works out, for the tasks of one plan, which services each uses and which it leaves running. */
final class ServiceLinks {
  /**
   * The services of one task, by key.
   *
   * @param used must be up while the task's own part runs
   * @param started stay up after it, if it was asked for by name
   */
  record Services(Set<String> used, Set<String> started) {
    static final Services NONE = new Services(Set.of(), Set.of());
  }

  /** Has no entry for a task without services. */
  private final Map<String, Services> byTask = new HashMap<>();

  Set<String> startedBy(String key) {
    return byTask.getOrDefault(key, Services.NONE).started();
  }

  /**
   * Records a task, after those that it names. It uses what its dependencies use or start, and what
   * its subtasks start. It leaves the latter running only if the last thing that it does starts
   * one.
   *
   * @param needs like the other lists, the keys of tasks
   */
  Services add(
      String key, Task task, List<String> needs, List<String> series, List<String> parallel) {
    boolean isService = task.flow().service().isPresent();
    if (byTask.isEmpty() && !isService) {
      return Services.NONE;
    }
    Set<String> bySubtasks = startedBy(series);
    bySubtasks.addAll(startedBy(parallel));
    if (isService && !bySubtasks.isEmpty()) {
      throw new RefusalException(task.location(), new PlanProblem.ServiceInService(task.name()));
    }
    Set<String> used = startedBy(needs);
    needs.forEach(need -> used.addAll(byTask.getOrDefault(need, Services.NONE).used()));
    used.addAll(bySubtasks);

    Set<String> started = Set.of();
    if (isService) {
      started = Set.of(key);
    } else if (task.recipe().commandsAsWritten().isEmpty()) {
      boolean hasOnlyNeeds = series.isEmpty() && parallel.isEmpty();
      List<String> inOrder = hasOnlyNeeds ? needs : series;
      List<String> last =
          parallel.isEmpty()
              ? inOrder.subList(Math.max(0, inOrder.size() - 1), inOrder.size())
              : parallel;
      started = startedBy(last).isEmpty() ? Set.of() : used;
    }
    Services services = new Services(used, started);
    if (!used.isEmpty() || !started.isEmpty()) {
      byTask.put(key, services);
    }
    return services;
  }

  private Set<String> startedBy(List<String> keys) {
    Set<String> started = new HashSet<>();
    keys.forEach(key -> started.addAll(startedBy(key)));
    return started;
  }
}
