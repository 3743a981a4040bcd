package jog.app.cli;

import java.util.List;
import java.util.function.BiConsumer;
import jog.core.plan.PlanOptions;
import jog.core.plan.Target;
import jog.core.plan.TargetSelector;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.NameResolver;

/**
 * The words of a command line that name tasks: names, globs or regular expressions, then arguments.
 *
 * @param ifPresent whether an item that selects nothing is passed over
 */
record TaskPatterns(List<String> words, Order order, boolean ifPresent) {
  /** How the selected tasks run. */
  enum Order {
    /** Neither {@code -s} nor {@code -p}: only the first word selects. */
    UNSPECIFIED,
    SERIES,
    PARALLEL
  }

  boolean isParallel() {
    return order == Order.PARALLEL;
  }

  /**
   * The tasks that the words select in one project.
   *
   * @param onNoMatch told of each item that selects nothing, and why
   */
  List<Target> select(
      Project project,
      NameResolver names,
      PlanOptions options,
      BiConsumer<String, RefusalException> onNoMatch) {
    int end = 1;
    if (order != Order.UNSPECIFIED) {
      end = words.contains("--") ? words.indexOf("--") : words.size();
    }
    TargetSelector selector = new TargetSelector(project, names, options.runsHooks());
    for (String item : words.subList(0, end)) {
      if (!selector.add(item, words.subList(end, words.size())) && !ifPresent) {
        onNoMatch.accept(item, selector.noMatch(item, null));
      }
    }
    return selector.targets();
  }
}
