package jog.core.plan;

import java.util.Collections;
import java.util.List;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.RefusalException;
import jog.core.task.EnvVar;
import jog.core.task.Task;

/** The tasks that this jog was called from, which tell a task that calls itself without end. */
public final class RecursionGuard {
  private static final String VARIABLE = "JOG_CALLERS";

  private RecursionGuard() {}

  public static boolean isNested(Host host) {
    return host.nonEmptyEnv(VARIABLE).isPresent();
  }

  /** The variable for a task's processes. */
  static EnvVar variableFor(Task task, Host host) {
    String mark = Integer.toHexString((task.location().file() + ":" + task.name()).hashCode());
    String earlier = host.nonEmptyEnv(VARIABLE).orElse("");
    if (Collections.frequency(List.of(earlier.split(",")), mark) >= Limits.MAX_SELF_CALLS) {
      throw new RefusalException(
          task.location(),
          "`" + task.name() + "` has called itself " + Limits.MAX_SELF_CALLS + " times",
          "Remove the call that leads back to it.");
    }
    return EnvVar.implicit(VARIABLE, earlier.isEmpty() ? mark : earlier + "," + mark, "jog");
  }
}
