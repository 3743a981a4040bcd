package jog.core.source.just;

import jog.core.problem.Problem;

/** Ends the parsing of one statement. Its problem is a warning if the syntax is only unknown. */
final class JustSyntaxException extends RuntimeException {
  private final transient Problem problem;

  JustSyntaxException(Problem problem) {
    super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    this.problem = problem;
  }

  Problem problem() {
    return problem;
  }
}
