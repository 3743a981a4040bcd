package jog.core.problem;

import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class LimitsTest {

  @Test
  void allowsTheDocumentedNumberOfItemsButNoMore() {
    Location location = Location.of(Path.of("Makefile"));
    assertThatCode(() -> Limits.checkCount(Collections.nCopies(150_000, ""), "targets", location))
        .doesNotThrowAnyException();
    assertThat(
            problemOf(
                () -> Limits.checkCount(Collections.nCopies(150_001, ""), "targets", location)))
        .isEqualTo(Problem.error(location, new CommonProblem.TooManyItems("targets")));
  }
}
