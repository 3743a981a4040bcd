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
 * @param openQuestions the questions that have no answer yet; their placeholders still stand in the
 *     steps
 * @param confirmations what must be agreed to before anything runs
 * @param answerKeys the names of all its tasks' variables
 * @param secretKeys the keys of the answers that are secret
 * @param watchGlobs the globs that its tasks name for {@code --watch}
 * @param unmetRequirements why it cannot run as things are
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
   * The files for one folder.
   *
   * @param mode empty where the files were named, and are no cascade
   */
  public record DotenvLoad(Path folder, String mode, LoadedEnv loaded) {}

  /** Whether the JVM has to stay and run it, instead of handing a script to the launcher. */
  public boolean needsSupervisor() {
    return SupervisorCheck.isNeededFor(step);
  }

  /** Whether any of its tasks run at the same time. */
  public boolean isConcurrent() {
    return step.all(Step.Group.class).stream().anyMatch(group -> group.limit() > 1);
  }

  /** Whether a condition would skip its one task now. */
  public boolean isSkipped(Host host) {
    return step.accept(new SkipCheck(host));
  }

  public List<Problem> warnings() {
    return ofLoads(LoadedEnv::warnings);
  }

  public List<Path> loadedFiles() {
    return ofLoads(LoadedEnv::files);
  }

  public List<Path> unevaluatedFiles() {
    return ofLoads(LoadedEnv::unevaluated);
  }

  private <T> List<T> ofLoads(Function<LoadedEnv, List<T>> part) {
    Set<T> all = new LinkedHashSet<>();
    dotenvLoads.forEach(load -> all.addAll(part.apply(load.loaded)));
    return List.copyOf(all);
  }
}
