package jog.app.workflow;

import jog.core.problem.ProblemDetail;

/** What can go wrong between a request and its run. */
public sealed interface WorkflowProblem extends ProblemDetail {
  record TaskRemoved(String name) implements WorkflowProblem {
    @Override
    public String cause() {
      return "`" + name + "` has just been removed";
    }
  }

  record ExpansionFailed(String text) implements WorkflowProblem {
    @Override
    public String cause() {
      return "the shell could not expand `" + text.strip() + "`";
    }
  }
}
