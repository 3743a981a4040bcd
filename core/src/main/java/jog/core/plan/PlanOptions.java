package jog.core.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.task.EnvVar;

/**
 * The flags that change a plan.
 *
 * @param answers by variable name, or by {@code TASK.NAME}
 * @param allowsUnusedAnswers whether an answer that no planned task asks for is accepted, rather
 *     than refused as a typo
 * @param environment given to every process; a task's own variables take precedence
 */
public record PlanOptions(
    Map<String, String> answers,
    boolean allowsUnusedAnswers,
    Optional<String> shell,
    boolean runsHooks,
    boolean ignoreErrors,
    List<EnvVar> environment,
    Concurrency concurrency,
    DotenvOptions dotenv) {
  /**
   * How several tasks run.
   *
   * @param jobs how many at once; 0 if {@code --jobs} was not given
   */
  public record Concurrency(int jobs, boolean keepGoing) {}

  public static final PlanOptions DEFAULT =
      new PlanOptions(
          Map.of(),
          false,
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
    return new PlanOptions(
        all, allowsUnusedAnswers, shell, runsHooks, ignoreErrors, environment, concurrency, dotenv);
  }

  /** For answers that were given before the task was known, as for a menu or a REPL. */
  public PlanOptions allowingUnusedAnswers() {
    return new PlanOptions(
        answers, true, shell, runsHooks, ignoreErrors, environment, concurrency, dotenv);
  }

  public PlanOptions withDotenv(DotenvOptions other) {
    return new PlanOptions(
        answers,
        allowsUnusedAnswers,
        shell,
        runsHooks,
        ignoreErrors,
        environment,
        concurrency,
        other);
  }

  public PlanOptions withEnvironment(List<EnvVar> variables) {
    return new PlanOptions(
        answers,
        allowsUnusedAnswers,
        shell,
        runsHooks,
        ignoreErrors,
        variables,
        concurrency,
        dotenv);
  }

  public PlanOptions withConcurrency(Concurrency other) {
    return new PlanOptions(
        answers, allowsUnusedAnswers, shell, runsHooks, ignoreErrors, environment, other, dotenv);
  }

  public PlanOptions withShell(String program) {
    return new PlanOptions(
        answers,
        allowsUnusedAnswers,
        Optional.of(program),
        runsHooks,
        ignoreErrors,
        environment,
        concurrency,
        dotenv);
  }

  public PlanOptions withoutHooks() {
    return new PlanOptions(
        answers, allowsUnusedAnswers, shell, false, ignoreErrors, environment, concurrency, dotenv);
  }
}
