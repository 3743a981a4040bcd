package jog.core.exec.supervisor;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import jog.core.plan.Step;
import jog.core.plan.StepIndex;
import jog.core.task.RelativePath;

/**
 * Decides what runs again after files have changed. A task with {@code watch} globs runs again if
 * they match, or if a task that it needs does. One without follows every change, unless it is a
 * service.
 */
final class FileChange {
  private final Set<RelativePath> matchedGlobs;
  private final Services services;
  private final Map<String, Step.Service> servicesByKey = new HashMap<>();
  private final Set<String> outdatedServices = new HashSet<>();

  /**
   * Looks at a plan.
   *
   * @param matchedGlobs those that select a changed file
   */
  FileChange(Step plan, Set<RelativePath> matchedGlobs, Services services) {
    this.matchedGlobs = matchedGlobs;
    this.services = services;
    StepIndex index = StepIndex.of(plan);
    index.services().forEach(service -> servicesByKey.put(service.key(), service));
    if (index.sharedTasks().stream().anyMatch(FileChange::hasGlobs)) {
      for (Step.Once task : index.sharedTasks()) {
        if (servicesByKey.containsKey(task.key()) && isOutdatedService(task)) {
          outdatedServices.add(task.key());
        }
      }
    } else {
      // With no globs, any change restarts the named services that no other service needs.
      outdatedServices.addAll(index.requestedServices());
      index.services().forEach(service -> outdatedServices.removeAll(service.dependencies()));
    }
  }

  private static boolean hasGlobs(Step.Once task) {
    return task.watch().stream().anyMatch(glob -> !glob.written().startsWith("!"));
  }

  private boolean matches(Step.Once task) {
    return !Collections.disjoint(task.watch(), matchedGlobs);
  }

  /** A service outlives the restart of another one that it needs. */
  private boolean isOutdatedService(Step.Once service) {
    Set<String> others = new HashSet<>(servicesByKey.keySet());
    others.remove(service.key());
    return StepIndex.of(service.flatten(others)).sharedTasks().stream().anyMatch(this::matches);
  }

  Set<String> outdatedServices() {
    return outdatedServices;
  }

  private boolean isAffected(Step.Once task) {
    if (!servicesByKey.containsKey(task.key())) {
      return matches(task);
    }
    return outdatedServices.contains(task.key())
        || services
            .find(task.key())
            .filter(service -> !service.isUp() || service.isReused())
            .isPresent();
  }

  /** Whether a task's result still stands, or its process may run on. */
  boolean spares(Step.Once task) {
    return (hasGlobs(task) || servicesByKey.containsKey(task.key()))
        && StepIndex.of(task).sharedTasks().stream().noneMatch(this::isAffected);
  }

  /** As {@link #spares(Step.Once)}, for a job of a group. */
  boolean spares(Step.Group.Job job) {
    return StepIndex.of(job.step()).sharedTasks().stream()
        .findFirst()
        .filter(this::spares)
        .isPresent();
  }

  /** Whether all that the change affects in a plan lies in one of its groups. */
  boolean isConfinedTo(Step.Group group, Step plan) {
    Set<String> inside = new HashSet<>();
    StepIndex.of(group).sharedTasks().forEach(task -> inside.add(task.key()));
    return StepIndex.of(plan).sharedTasks().stream()
        .allMatch(task -> inside.contains(task.key()) || !isAffected(task));
  }
}
