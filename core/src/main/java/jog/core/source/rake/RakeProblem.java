package jog.core.source.rake;

import jog.core.problem.ProblemDetail;

/** Why words cannot be given to a rake task. */
sealed interface RakeProblem extends ProblemDetail {
  record TakesNoArguments(String task, String word) implements RakeProblem {
    @Override
    public String cause() {
      return "`"
          + task
          + "` takes no arguments, so rake would run `"
          + word
          + "` as another task or read it as a flag";
    }

    @Override
    public String fix() {
      return "Give a value as NAME=value, or run several tasks with jog -s.";
    }
  }

  record LineBreakInArgument() implements RakeProblem {
    @Override
    public String cause() {
      return "rake cannot take an argument with a line break";
    }

    @Override
    public String fix() {
      return "Give the text as NAME=value, and read it from ENV.";
    }
  }
}
