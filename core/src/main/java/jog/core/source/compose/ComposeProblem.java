package jog.core.source.compose;

import jog.core.problem.ProblemDetail;

/** What can be wrong with Compose's files. No message shows a value from a file. */
sealed interface ComposeProblem extends ProblemDetail {
  /** A part of the file that has to be a map. */
  enum Part {
    FILE("the file"),
    SERVICES("`services`");

    private final String text;

    Part(String text) {
      this.text = text;
    }
  }

  record NotAMap(Part part) implements ComposeProblem {
    @Override
    public String cause() {
      return part.text + " has to be a map";
    }

    @Override
    public String fix() {
      return "Write `services:`, and below it each service's name with a colon.";
    }
  }

  record MissingFile(String namedBy, String path) implements ComposeProblem {
    @Override
    public String cause() {
      return "`" + namedBy + "` names " + path + ", which does not exist";
    }

    @Override
    public String fix() {
      return "Create the file, or correct the path.";
    }
  }
}
