package jog.core.source.make;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.problem.Problem;

/**
 * What a Makefile and its includes define, as far as that can be known without running anything.
 *
 * @param isFullyUnderstood whether make has no targets and rules beyond these
 * @param dependsOnGoal whether it may define others for another {@code MAKECMDGOALS}
 */
record Makefile(
    RuleDatabase rules,
    ImplicitRules implicitRules,
    TargetDescriptions descriptions,
    MakeDiagnostics diagnostics,
    boolean isFullyUnderstood,
    boolean dependsOnGoal,
    List<String> texts) {
  /** A goal that equals no name. A target that is named after it cannot be passed to make. */
  static final String ANY_GOAL = "\0";

  /** Reads the text of a file as {@code make GOAL} would. */
  static Makefile evaluate(Host host, Path file, String text, String goal) {
    return new MakeEvaluation(host, file, goal).read(text);
  }

  List<Problem> problems(boolean forCheck) {
    return diagnostics.problems(forCheck, dependsOnGoal);
  }
}
