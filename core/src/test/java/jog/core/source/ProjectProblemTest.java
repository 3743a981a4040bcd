package jog.core.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import jog.core.task.SourceKind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ProjectProblemTest {
  static Stream<Arguments> wording() {
    return Stream.of(
        arguments(
            new ProjectProblem.ForeignFileSkipped(),
            "skipped: another user owns it, in a folder that anyone can write to",
            "To use it anyway, name it with -f."),
        arguments(
            new ProjectProblem.ShadowedByBrokenFile("build", SourceKind.MAKE, "jog.yml"),
            "`build` may mean something else in jog.yml",
            "Mend that file, or add `--from make`."),
        arguments(
            new ProjectProblem.NoMemberMatches("wbe", List.of("web")),
            "no member matches `wbe`",
            "Did you mean `web`?"),
        arguments(
            new ProjectProblem.NoMemberMatches("x", List.of("web")),
            "no member matches `x`",
            "`jog -r --list` shows them."));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("wording")
  void isWorded(ProjectProblem problem, String cause, String fix) {
    assertThat(problem.cause()).isEqualTo(cause);
    assertThat(problem.fix()).isEqualTo(fix);
  }
}
