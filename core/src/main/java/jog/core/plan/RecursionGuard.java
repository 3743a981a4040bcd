package jog.core.plan;

import java.util.Collections;
import java.util.List;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.RefusalException;
import jog.core.task.EnvVar;
import jog.core.task.Task;

/** Stops a task that calls itself through jog without end, by listing the callers in a variable. */
public final class RecursionGuard {
  private static final String CALLERS_VARIABLE = "JOG_CALLERS";

  private RecursionGuard() {}

  /** Whether this jog was started by a task. */
  public static boolean isNested(Host host) {
    return host.nonEmptyEnv(CALLERS_VARIABLE).isPresent();
  }

  /** The list of callers with this task added. Refuses if the task is in it too often. */
  static EnvVar variableFor(Task task, Host host) {
    String taskId = Integer.toHexString((task.location().file() + ":" + task.name()).hashCode());
    String callers = host.nonEmptyEnv(CALLERS_VARIABLE).orElse("");
    if (Collections.frequency(List.of(callers.split(",")), taskId) >= Limits.MAX_SELF_CALLS) {
      throw new RefusalException(task.location(), new PlanProblem.TooManySelfCalls(task.name()));
    }
    return EnvVar.implicit(
        CALLERS_VARIABLE, callers.isEmpty() ? taskId : callers + "," + taskId, "jog");
  }
}
