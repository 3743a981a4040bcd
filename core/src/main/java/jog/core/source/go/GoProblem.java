package jog.core.source.go;

import jog.core.problem.ProblemDetail;

/** What can be wrong with a go.mod or a go.work. */
sealed interface GoProblem extends ProblemDetail {
  record OtherFileName() implements GoProblem {
    @Override
    public String cause() {
      return "go finds a project only by the names go.mod and go.work";
    }

    @Override
    public String fix() {
      return "Name one of those, and pass this file to a task with -modfile.";
    }
  }

  record MissingModule(String folder) implements GoProblem {
    @Override
    public String cause() {
      return "the workspace uses `" + folder + "`, which has no go.mod";
    }

    @Override
    public String fix() {
      return "Correct the path, or remove it.";
    }
  }
}
