package jog.core.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.task.EnvVar;
import jog.core.task.Task;
import jog.core.task.Variable;

/**
 * The flags that change a plan.
 *
 * @param answers by variable name
 * @param environment given to every process, below what its task sets
 */
public record Options(
    Map<String, String> answers,
    Optional<String> shell,
    boolean hooks,
    boolean ignoreErrors,
    List<EnvVar> environment,
    Pace pace,
    EnvFlags env) {
  /**
   * How several tasks run.
   *
   * @param jobs how many at once; 0 if that was not said
   */
  public record Pace(int jobs, boolean keepGoing) {}

  public static final Options DEFAULT =
      new Options(
          Map.of(), Optional.empty(), true, false, List.of(), new Pace(0, false), EnvFlags.NONE);

  public Options {
    answers = Collections.unmodifiableMap(new LinkedHashMap<>(answers));
  }

  public Options answering(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(answers);
    all.putAll(more);
    return withAnswers(all);
  }

  public Options withAnswers(Map<String, String> only) {
    return new Options(only, shell, hooks, ignoreErrors, environment, pace, env);
  }

  public Options with(EnvFlags other) {
    return new Options(answers, shell, hooks, ignoreErrors, environment, pace, other);
  }

  /** With only the answers that this task has a variable for. */
  public Options forTask(Task task) {
    if (!task.flow().summary().isEmpty()) {
      return this;
    }
    Map<String, String> own = new LinkedHashMap<>(answers);
    own.keySet().retainAll(task.variables().stream().map(Variable::name).toList());
    return withAnswers(own);
  }

  public Options adding(List<EnvVar> variables) {
    return new Options(answers, shell, hooks, ignoreErrors, variables, pace, env);
  }

  public Options with(Pace other) {
    return new Options(answers, shell, hooks, ignoreErrors, environment, other, env);
  }

  public Options with(Optional<String> otherShell, boolean withHooks) {
    return new Options(answers, otherShell, withHooks, ignoreErrors, environment, pace, env);
  }
}
