package jog.core.plan;

import java.util.Collections;
import java.util.List;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Refusal;
import jog.core.task.EnvVar;
import jog.core.task.Task;

/** The tasks that this jog was called from, which tell a task that calls itself without end. */
public final class Callers {
  private static final String VARIABLE = "JOG_CALLERS";

  private Callers() {}

  public static boolean any(Host host) {
    return host.filled(VARIABLE).isPresent();
  }

  /** The variable for a task's processes. */
  static EnvVar entering(Task task, Host host) {
    String mark = Integer.toHexString((task.at().file() + ":" + task.name()).hashCode());
    String earlier = host.filled(VARIABLE).orElse("");
    if (Collections.frequency(List.of(earlier.split(",")), mark) >= Limits.SELF_CALLS) {
      throw new Refusal(
          task.at(),
          "`" + task.name() + "` has called itself " + Limits.SELF_CALLS + " times",
          "Remove the call that leads back to it.");
    }
    return EnvVar.routine(VARIABLE, earlier.isEmpty() ? mark : earlier + "," + mark, "jog");
  }
}
