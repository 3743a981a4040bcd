package jog.core.source.tox;

import jog.core.problem.ProblemDetail;

/** What can be wrong with tox's configuration. */
sealed interface ToxProblem extends ProblemDetail {
  record UnreadableLine() implements ToxProblem {
    @Override
    public String cause() {
      return "this line is neither a [section] nor a setting in one";
    }

    @Override
    public String fix() {
      return "Write it as `name = value` in a section, or indent it to continue the line above.";
    }
  }

  record UnknownFileName() implements ToxProblem {
    @Override
    public String cause() {
      return "tox reads no TOML file of this name";
    }

    @Override
    public String fix() {
      return "Rename it to tox.toml.";
    }
  }
}
