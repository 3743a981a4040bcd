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
public record PlanOptions(
    Map<String, String> answers,
    Optional<String> shell,
    boolean runsHooks,
    boolean ignoreErrors,
    List<EnvVar> environment,
    Concurrency concurrency,
    DotenvOptions dotenv) {
  /**
   * How several tasks run.
   *
   * @param jobs how many at once; 0 if that was not said
   */
  public record Concurrency(int jobs, boolean keepGoing) {}

  public static final PlanOptions DEFAULT =
      new PlanOptions(
          Map.of(),
          Optional.empty(),
          true,
          false,
          List.of(),
          new Concurrency(0, false),
          DotenvOptions.NONE);

  public PlanOptions {
    answers = Collections.unmodifiableMap(new LinkedHashMap<>(answers));
  }

  public PlanOptions plusAnswers(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(answers);
    all.putAll(more);
    return withAnswers(all);
  }

  public PlanOptions withAnswers(Map<String, String> only) {
    return new PlanOptions(only, shell, runsHooks, ignoreErrors, environment, concurrency, dotenv);
  }

  public PlanOptions withDotenv(DotenvOptions other) {
    return new PlanOptions(
        answers, shell, runsHooks, ignoreErrors, environment, concurrency, other);
  }

  /** With only the answers that this task has a variable for. */
  public PlanOptions forTask(Task task) {
    if (!task.flow().summary().isEmpty()) {
      return this;
    }
    Map<String, String> own = new LinkedHashMap<>(answers);
    own.keySet().retainAll(task.variables().stream().map(Variable::name).toList());
    return withAnswers(own);
  }

  public PlanOptions withEnvironment(List<EnvVar> variables) {
    return new PlanOptions(answers, shell, runsHooks, ignoreErrors, variables, concurrency, dotenv);
  }

  public PlanOptions withConcurrency(Concurrency other) {
    return new PlanOptions(answers, shell, runsHooks, ignoreErrors, environment, other, dotenv);
  }

  public PlanOptions withShellAndHooks(Optional<String> otherShell, boolean withHooks) {
    return new PlanOptions(
        answers, otherShell, withHooks, ignoreErrors, environment, concurrency, dotenv);
  }
}
