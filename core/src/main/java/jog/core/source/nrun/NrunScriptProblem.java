package jog.core.source.nrun;

import jog.core.problem.ProblemDetail;

/** What can be wrong with a script in {@code ~/.nrun.json}. */
sealed interface NrunScriptProblem extends ProblemDetail {
  /**
   * An {@code @@} line that lacks the colon before its argument.
   *
   * @param directive the line, without the leading {@code @@}
   */
  record DirectiveWithoutColon(String directive) implements NrunScriptProblem {
    @Override
    public String cause() {
      return "`@@" + directive + "` has no colon";
    }

    @Override
    public String fix() {
      return "Write it as in `@@hasfile: package.json`.";
    }
  }

  record InvalidDirectiveVariable(String name) implements NrunScriptProblem {
    @Override
    public String cause() {
      return "`" + name + "` cannot name an environment variable";
    }
  }
}
