package jog.core.source.mise;

import jog.core.problem.ProblemDetail;

/** What can be wrong with mise's tasks. */
sealed interface MiseProblem extends ProblemDetail {
  record TasksNotATable() implements MiseProblem {
    @Override
    public String cause() {
      return "`tasks` has to be a table";
    }

    @Override
    public String fix() {
      return "Write each task under a heading such as [tasks.build].";
    }
  }

  record InvalidDefinition(String task) implements MiseProblem {
    @Override
    public String cause() {
      return "the task `" + task + "` is neither a command nor a table";
    }

    @Override
    public String fix() {
      return "Write its command in quotes.";
    }
  }
}
