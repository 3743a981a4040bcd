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
    TargetSelector selector =
        new TargetSelector(project, names.withAnswers(options.answers()), options.runsHooks());
    List<String> patterns = new ArrayList<>(arguments.subList(0, end));
    List<String> assignments = assignmentsIn(patterns, names);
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
    if (assignments.isEmpty() || targets.stream().allMatch(TaskPatterns::readsAssignments)) {
      return targets;
    } else if (!ifPresent || targets.stream().anyMatch(TaskPatterns::readsAssignments)) {
      throw selector.noMatch(assignments.get(0), null);
    }
    // They are names after all, and absent.
    patterns.addAll(arguments.subList(end, arguments.size()));
    return new TaskPatterns(patterns, order, ifPresent)
        .select(project, names, options, isOptional, onNoMatch);
  }

  private static boolean readsAssignments(Target target) {
    return target.task().recipe().wordParser().isPresent();
  }

  /** The {@code NAME=value} words among the names, for tasks whose tool reads such words. */
  private static List<String> assignmentsIn(List<String> words, NameResolver names) {
    List<String> assignments = new ArrayList<>();
    for (String word : words) {
      if (word.contains("=")
          && word.matches("(?s)\\w+[:+?!]*=.*")
          && names.findExact(word).isEmpty()) {
        assignments.add(word);
      }
    }
    return assignments.size() == words.size() ? List.of() : assignments;
  }
}
