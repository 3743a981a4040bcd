package jog.core.exec.supervisor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import jog.core.plan.Step;
import jog.core.plan.StepIndex;

/** The tasks that run at most once: which have started, how they ended, and who waits for them. */
final class SharedTasks {
  /**
   * How a task ended.
   *
   * @param stopped whether it was cancelled, in which case the status is the signal's
   */
  record Result(int status, boolean stopped) {}

  private final Map<String, Result> results = new HashMap<>();

  /** Has an entry for each task that is running. */
  private final Map<String, List<Consumer<Result>>> waiters = new HashMap<>();

  /**
   * Returns true if the task has not started, and the caller is to run it. Otherwise the waiter
   * gets its result, now or when it ends.
   */
  boolean claimOrAwait(String key, Consumer<Result> waiter) {
    Result result = results.get(key);
    List<Consumer<Result>> waiting = waiters.get(key);
    if (result != null) {
      waiter.accept(result);
    } else if (waiting != null) {
      waiting.add(waiter);
    } else {
      waiters.put(key, new ArrayList<>());
      return true;
    }
    return false;
  }

  void complete(String key, Result result) {
    results.put(key, result);
    Objects.requireNonNull(waiters.remove(key)).forEach(waiter -> waiter.accept(result));
  }

  /** The tasks that are running or have ended. */
  Set<String> startedKeys() {
    Set<String> keys = new HashSet<>(results.keySet());
    keys.addAll(waiters.keySet());
    return keys;
  }

  /** Lets the tasks in a step run again. */
  void forget(Step step) {
    StepIndex.of(step).sharedTasks().forEach(once -> results.remove(once.key()));
  }

  /** Lets any task that failed run again, and those in a step that are not to be spared. */
  void forgetUnless(Step step, Predicate<Step.Once> isSpared) {
    results.values().removeIf(result -> result.status() != 0);
    for (Step.Once once : StepIndex.of(step).sharedTasks()) {
      if (!isSpared.test(once)) {
        results.remove(once.key());
      }
    }
  }
}
