package jog.core.plan;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import jog.core.env.Loaded;
import jog.core.problem.Problem;
import jog.core.task.Folder;

/**
 * Everything that a request will do. The preview, the dry run and the run all come from this.
 *
 * @param open the questions that have no answer yet; their placeholders still stand in the steps
 * @param confirmations what must be agreed to before anything runs
 * @param variables the names of all its tasks' variables
 * @param secrets the keys of the answers that are secret
 * @param watch the globs that its tasks name for {@code --watch}
 * @param unmet why it cannot run as things are
 * @param loads the {@code .env} files that it uses
 */
public record Plan(
    Step step,
    List<Question> open,
    List<String> confirmations,
    Set<String> variables,
    Set<String> secrets,
    List<Folder> watch,
    List<Problem> unmet,
    List<Load> loads) {
  /**
   * The files for one folder.
   *
   * @param mode empty where the files were named, and are no cascade
   */
  public record Load(Path folder, String mode, Loaded loaded) {}

  public List<Problem> warnings() {
    return ofLoads(Loaded::warnings);
  }

  public List<Path> loadedFiles() {
    return ofLoads(Loaded::files);
  }

  public List<Path> unevaluated() {
    return ofLoads(Loaded::unevaluated);
  }

  private <T> List<T> ofLoads(Function<Loaded, List<T>> part) {
    Set<T> all = new LinkedHashSet<>();
    loads.forEach(load -> all.addAll(part.apply(load.loaded)));
    return List.copyOf(all);
  }
}
