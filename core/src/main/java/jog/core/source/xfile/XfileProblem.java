package jog.core.source.xfile;

import jog.core.problem.ProblemDetail;

/** What can be wrong with an {@code xfile}, or with a rule for xf. */
sealed interface XfileProblem extends ProblemDetail {
  record UnknownXfileMarker() implements XfileProblem {
    @Override
    public String cause() {
      return "an xfile starts with `#!`, `!` or `>`";
    }

    @Override
    public String fix() {
      return "Write a script with a shebang, or `!command`.";
    }
  }

  record NoProgramNamed() implements XfileProblem {
    @Override
    public String cause() {
      return "it names no program";
    }

    @Override
    public String fix() {
      return "Write one, as in `!make`.";
    }
  }

  record NoMatchingXfRule() implements XfileProblem {
    @Override
    public String cause() {
      return "no rule of xf fits it";
    }
  }
}
