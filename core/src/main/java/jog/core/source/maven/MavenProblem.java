package jog.core.source.maven;

import jog.core.problem.Limits;
import jog.core.problem.ProblemDetail;

/** Problems in a pom. */
sealed interface MavenProblem extends ProblemDetail {
  record InvalidXml(String parserMessage) implements MavenProblem {
    @Override
    public String cause() {
      return "this is not XML: " + parserMessage;
    }

    @Override
    public String fix() {
      return "Check the tags here. Until then jog shows only Maven's phases.";
    }
  }

  record NoProjectElement(String found) implements MavenProblem {
    @Override
    public String cause() {
      return "the top element is `<" + found + ">`";
    }

    @Override
    public String fix() {
      return "A pom starts with `<project>`.";
    }
  }

  record TooManyElements() implements MavenProblem {
    @Override
    public String cause() {
      return "the file holds more than " + Limits.MAX_VALUES + " elements";
    }

    @Override
    public String fix() {
      return "Split it.";
    }
  }
}
