package jog.core.source.cmake;

import jog.core.problem.Limits;
import jog.core.problem.ProblemDetail;

/** Problems in CMake's files. */
sealed interface CmakeProblem extends ProblemDetail {
  record OtherFileName() implements CmakeProblem {
    @Override
    public String cause() {
      return "CMake would not read a file of this name";
    }

    @Override
    public String fix() {
      return "Name the project's CMakeLists.txt.";
    }
  }

  record MissingInclude(String path) implements CmakeProblem {
    @Override
    public String cause() {
      return "the included file `" + path + "` does not exist, so CMake refuses all presets";
    }

    @Override
    public String fix() {
      return "Create it, or remove it from `include`.";
    }
  }

  record InheritanceTooDeep(String preset) implements CmakeProblem {
    @Override
    public String cause() {
      return "the preset `"
          + preset
          + "` inherits from itself, or through more than "
          + Limits.MAX_NESTING
          + " others";
    }

    @Override
    public String fix() {
      return "Check its `inherits`.";
    }
  }
}
