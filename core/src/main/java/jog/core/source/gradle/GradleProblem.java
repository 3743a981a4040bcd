package jog.core.source.gradle;

import jog.core.problem.ProblemDetail;

/** Problems with a Gradle script. */
sealed interface GradleProblem extends ProblemDetail {
  /** Gradle 9 has no flag that names a script. */
  record ScriptNotUsed() implements GradleProblem {
    @Override
    public String cause() {
      return "Gradle would not read this file";
    }

    @Override
    public String fix() {
      return "Name the folder's build.gradle or build.gradle.kts.";
    }
  }
}
