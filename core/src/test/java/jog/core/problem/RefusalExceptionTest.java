package jog.core.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RefusalExceptionTest {

  @Test
  void takesItsMessageFromTheLastProblem() {
    List<Problem> problems =
        List.of(
            Problem.warning(null, new CommonProblem.FileExists()),
            Problem.error(null, new CommonProblem.NoSuchFile()));
    RefusalException refusal = new RefusalException(problems);
    assertThat(refusal).hasMessage("no such file");
    assertThat(refusal.problems()).map(Problem::isError).containsExactly(false, true);
  }

  @Test
  void anUnexpectedFailureRemainsTheCause() {
    Throwable failure = new IllegalStateException("oops");
    RefusalException refusal = RefusalException.from(failure);
    assertThat(refusal.getCause()).isSameAs(failure);
    assertThat(refusal.problems())
        .containsExactly(
            Problem.error(
                null, new CommonProblem.InternalFailure("java.lang.IllegalStateException: oops")));
  }
}
