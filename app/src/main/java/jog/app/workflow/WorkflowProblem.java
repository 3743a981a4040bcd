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

  record NoEditor(String program) implements WorkflowProblem {
    @Override
    public String cause() {
      return "there is no editor `" + program + "`";
    }

    @Override
    public String fix() {
      return "Set VISUAL or EDITOR to yours.";
    }
  }
}
