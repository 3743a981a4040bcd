package jog.core.source.pixi;

import jog.core.problem.ProblemDetail;

/** What can be wrong with pixi's tasks, or with a call of one. */
sealed interface PixiProblem extends ProblemDetail {
  record UnknownFileName() implements PixiProblem {
    @Override
    public String cause() {
      return "pixi reads no file of this name";
    }

    @Override
    public String fix() {
      return "Rename it to pixi.toml.";
    }
  }

  record InvalidDefinition(String task) implements PixiProblem {
    @Override
    public String cause() {
      return "the task `" + task + "` is neither a command nor a table";
    }

    @Override
    public String fix() {
      return "Write its command in quotes.";
    }
  }

  record QuoteInArgument(String argument) implements PixiProblem {
    @Override
    public String cause() {
      return "pixi may read the argument `" + argument + "` as shell code, because of its `'`";
    }

    @Override
    public String fix() {
      return "Leave out the single quote, or use double quotes in its place.";
    }
  }
}
