package jog.core.source.nps;

import jog.core.problem.ProblemDetail;

/** What can be wrong with nps's files. */
sealed interface NpsConfigProblem extends ProblemDetail {
  record NoScriptsObject() implements NpsConfigProblem {
    @Override
    public String cause() {
      return "it has no `scripts`";
    }

    @Override
    public String fix() {
      return "Put the scripts in an object of that name.";
    }
  }

  record NoPackageScriptsFile() implements NpsConfigProblem {
    @Override
    public String cause() {
      return "it names no `config`, and there is no package-scripts file beside it";
    }
  }
}
