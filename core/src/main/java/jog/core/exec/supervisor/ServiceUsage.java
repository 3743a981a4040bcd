package jog.core.exec.supervisor;

import java.util.HashSet;
import java.util.Set;
import jog.core.plan.Step;
import jog.core.plan.StepIndex;

/** Collects the services that what is left of a run may need. */
final class ServiceUsage {
  private final Set<String> keys = new HashSet<>();

  /** The tasks that will not start again: those that have started, and those counted already. */
  private final Set<String> coveredTasks;

  ServiceUsage(Set<String> startedTasks) {
    this.coveredTasks = new HashSet<>(startedTasks);
  }

  void add(Set<String> serviceKeys) {
    keys.addAll(serviceKeys);
  }

  /** For a step that has yet to start. */
  void addPending(Step step) {
    StepIndex.of(step.flatten(coveredTasks)).serviceUsers().forEach(user -> add(user.keys()));
  }

  boolean includes(String key) {
    return keys.contains(key);
  }
}
