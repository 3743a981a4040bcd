package jog.core.plan;

import java.util.List;
import java.util.Set;
import jog.core.task.Folder;

/**
 * Everything that a request will do. The preview, the dry run and the run all come from this.
 *
 * @param open the questions that have no answer yet; their placeholders still stand in the steps
 * @param confirmations what must be agreed to before anything runs
 * @param secrets the keys of the answers that are secret
 * @param watch the globs that its tasks name for {@code --watch}
 */
public record Plan(
    Step step,
    List<Question> open,
    List<String> confirmations,
    Set<String> secrets,
    List<Folder> watch) {}
