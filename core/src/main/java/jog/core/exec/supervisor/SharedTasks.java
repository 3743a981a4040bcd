package jog.core.exec.supervisor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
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

  /** Before a restart: the job's own tasks are to run again, and so is any task that failed. */
  void forgetForRestart(Step job) {
    results.values().removeIf(result -> result.status() != 0);
    StepIndex.of(job).sharedTasks().forEach(once -> results.remove(once.key()));
  }
}
