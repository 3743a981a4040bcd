package jog.app.repl.js;

import jog.core.problem.ProblemDetail;

/** What can go wrong in a script. */
sealed interface JavaScriptProblem extends ProblemDetail {
  /** A syntax error or an uncaught exception, as the engine describes it. */
  record UncaughtError(String details) implements JavaScriptProblem {
    @Override
    public String cause() {
      return details;
    }
  }

  record OutOfMemory(int megabytes) implements JavaScriptProblem {
    @Override
    public String cause() {
      return "out of memory: a script may use " + megabytes + " MB";
    }
  }

  record RecursiveScript() implements JavaScriptProblem {
    @Override
    public String cause() {
      return "this script calls itself";
    }
  }

  record CommandFailed(String program, int status) implements JavaScriptProblem {
    @Override
    public String cause() {
      return "`" + program + "` ended with status " + status;
    }
  }
}
