package jog.core.exec.output;

import java.io.IOException;
import jog.core.problem.ProblemDetail;

/** What can go wrong in showing output. */
public sealed interface OutputProblem extends ProblemDetail {
  record UnknownStyle() implements OutputProblem {
    @Override
    public String cause() {
      return "`--output` takes prefix, group, raw or panes";
    }
  }

  record OutputLost(String job, IOException failure) implements OutputProblem {
    @Override
    public String cause() {
      return "some output of " + job + " was lost: " + failure.getMessage();
    }
  }
}
