package jog.core.store;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import jog.core.problem.RefusalException;

/**
 * One run of a project's history.
 *
 * @param startMillis when it started, since the epoch
 * @param answers by {@code TASK.NAME}; none is secret
 * @param status empty where jog did not stay to see the end
 */
public record PastRun(
    long startMillis, LastRun command, Map<String, String> answers, OptionalInt status) {
  /** The key in {@link #answers} for a plan's key, which leaves out the only task named. */
  public static String answerKey(String task, String planKey) {
    return planKey.indexOf('.') < 0 ? task + "." + planKey : planKey;
  }

  /** The command, to run it again. Refuses one whose end was dropped as a secret. */
  public LastRun repeatableCommand() {
    List<String> arguments = command.arguments();
    if (arguments.get(arguments.size() - 1).endsWith(SecretArguments.MASK)) {
      throw new RefusalException(new StoreProblem.RunNotKeptWhole());
    }
    return command;
  }

  PastRun withStatus(int ended) {
    return new PastRun(startMillis, command, answers, OptionalInt.of(ended));
  }
}
