package jog.core.source.python;

import jog.core.problem.ProblemDetail;

/** What can be wrong with a Python project's tasks. */
sealed interface PythonProblem extends ProblemDetail {
  record OtherFileName(String tool, String expected) implements PythonProblem {
    @Override
    public String cause() {
      return tool + " cannot be given a file of this name";
    }

    @Override
    public String fix() {
      return "Rename it to " + expected + ".";
    }
  }

  record NotATable(String key) implements PythonProblem {
    @Override
    public String cause() {
      return "`" + key + "` has to be a table of tasks";
    }

    @Override
    public String fix() {
      return "Write [" + key + "], and below it lines such as test = \"pytest\".";
    }
  }

  record NoCommand(String task) implements PythonProblem {
    @Override
    public String cause() {
      return "the task `" + task + "` has no command";
    }

    @Override
    public String fix() {
      return "Write its command in quotes.";
    }
  }

  record MissingInclude(String path) implements PythonProblem {
    @Override
    public String cause() {
      return "the included file `" + path + "` does not exist";
    }

    @Override
    public String fix() {
      return "Correct the path, or remove it from `include`.";
    }
  }
}
