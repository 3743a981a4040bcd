package jog.core.plan;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import jog.core.env.LoadedEnv;
import jog.core.host.Host;
import jog.core.problem.Problem;
import jog.core.task.RelativePath;

/**
 * Everything that a request will do. The preview, the dry run and the run all come from this.
 *
 * @param openQuestions the questions that have no answer yet; their placeholders remain in the
 *     steps
 * @param confirmations the yes-or-no questions to ask before anything runs
 * @param answerKeys every key that an answer may have: {@code NAME} or {@code TASK.NAME}
 * @param secretKeys the keys of the answers that are secret
 * @param watchGlobs the globs that its tasks name for {@code --watch}
 * @param unmetRequirements an error for each required environment variable that is not set
 * @param dotenvLoads the {@code .env} files that it uses
 */
public record Plan(
    Step step,
    List<Question> openQuestions,
    List<String> confirmations,
    Set<String> answerKeys,
    Set<String> secretKeys,
    List<RelativePath> watchGlobs,
    List<Problem> unmetRequirements,
    List<DotenvLoad> dotenvLoads) {
  /**
   * The {@code .env} files that were loaded for one folder.
   *
   * @param mode empty if the files were named instead of found by the cascade
   */
  public record DotenvLoad(Path folder, String mode, LoadedEnv loaded) {}

  /** Whether the JVM has to stay and run it, instead of handing a script to the launcher. */
  public boolean needsSupervisor() {
    return SupervisorCheck.isNeededFor(step);
  }

  /** Whether any of its tasks run at the same time. */
  public boolean isConcurrent() {
    StepIndex index = StepIndex.of(step);
    return index.groups().stream().anyMatch(group -> group.limit() > 1)
        || index.services().size() > StepIndex.lastService(step).stream().count();
  }

  public boolean hasServices() {
    return !StepIndex.of(step).services().isEmpty();
  }

  /** Whether a condition would skip its one task now. */
  public boolean isSkipped(Host host) {
    return step.accept(new SkipCheck(host));
  }

  /** The warnings about its {@code .env} files. */
  public List<Problem> warnings() {
    return collectFromLoads(LoadedEnv::warnings);
  }

  /** The {@code .env} files that were read. */
  public List<Path> loadedFiles() {
    return collectFromLoads(LoadedEnv::files);
  }

  /** The JavaScript environment files, which are run only for a real run. */
  public List<Path> unevaluatedFiles() {
    return collectFromLoads(LoadedEnv::unevaluated);
  }

  private <T> List<T> collectFromLoads(Function<LoadedEnv, List<T>> part) {
    Set<T> all = new LinkedHashSet<>();
    dotenvLoads.forEach(load -> all.addAll(part.apply(load.loaded)));
    return List.copyOf(all);
  }
}
