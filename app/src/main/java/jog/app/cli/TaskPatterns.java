package jog.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import jog.core.plan.PlanOptions;
import jog.core.plan.Target;
import jog.core.plan.TargetSelector;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.NameResolver;

/**
 * The positional arguments of a run: names, globs or regular expressions, then the tasks'
 * arguments.
 *
 * @param ifPresent whether a pattern that matches nothing is ignored
 */
record TaskPatterns(List<String> arguments, Order order, boolean ifPresent) {
  /** How the selected tasks run. */
  enum Order {
    /** Neither {@code -s} nor {@code -p}: only the first argument is a pattern. */
    UNSPECIFIED,
    SERIES,
    PARALLEL
  }

  boolean isParallel() {
    return order == Order.PARALLEL;
  }

  /**
   * Returns the tasks that the patterns select in one project.
   *
   * @param isOptional whether the project may lack the tasks, as one of several members may
   * @param onNoMatch called with each pattern that matches nothing, and the refusal for it
   */
  List<Target> select(
      Project project,
      NameResolver names,
      PlanOptions options,
      boolean isOptional,
      BiConsumer<String, RefusalException> onNoMatch) {
    int end = 1;
    if (order != Order.UNSPECIFIED) {
      end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
    }
    TargetSelector selector = new TargetSelector(project, names, options.runsHooks());
    List<String> patterns = new ArrayList<>(arguments.subList(0, end));
    List<String> assignments = ifPresent ? List.of() : trailingAssignments(patterns, names);
    patterns.removeAll(assignments);
    List<String> words = new ArrayList<>(assignments);
    words.addAll(arguments.subList(end, arguments.size()));
    for (String pattern : patterns) {
      boolean found =
          selector.add(pattern, words)
              || selector.addUnlisted(pattern, words, /* needsRule= */ ifPresent || isOptional);
      if (!found && !ifPresent) {
        onNoMatch.accept(pattern, selector.noMatch(pattern, null));
      }
    }
    List<Target> targets = selector.targets();
    if (!assignments.isEmpty()
        && targets.stream().anyMatch(target -> target.task().recipe().wordParser().isEmpty())) {
      throw selector.noMatch(assignments.get(0), null);
    }
    return targets;
  }

  /** The {@code NAME=value} words after the last name, for tasks whose tool reads such words. */
  private static List<String> trailingAssignments(List<String> words, NameResolver names) {
    int start = words.size();
    while (start > 1
        && words.get(start - 1).matches("(?s)\\w+=.*")
        && names.findExact(words.get(start - 1)).isEmpty()) {
      start--;
    }
    return List.copyOf(words.subList(start, words.size()));
  }
}
