package jog.core.report;

import static jog.core.testing.TestConsole.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.ProblemDetail;
import jog.core.problem.RefusalException;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemTextTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private record Detail(String cause, String fix) implements ProblemDetail {}

  private static final Detail WRONG = new Detail("wrong", "");

  private String render(Problem problem) {
    return text(ProblemText.of(List.of(problem), project.host()));
  }

  private Location at(String file, int line, int column) {
    return new Location(project.path(file), line, column);
  }

  @Test
  void theCaretStandsUnderTheColumnAlsoAfterWideCharacters() {
    project.write("a.yml", "first\n日本: x\n");

    assertThat(
            render(Problem.warning(at("a.yml", 2, 5), new Detail("odd", "Do this.\nThen that."))))
        .isEqualTo(
            """
        jog: warning: a.yml:2:5: odd
          2 | 日本: x
            |       ^
          Do this.
          Then that.
        """);
  }

  @Test
  void withoutAColumnOnlyAnErrorShowsItsLine() {
    project.write("a.yml", "first");

    assertThat(render(Problem.error(at("a.yml", 1, 0), WRONG)))
        .isEqualTo("jog: error: a.yml:1: wrong\n  1 | first\n");
    assertThat(render(Problem.warning(at("a.yml", 1, 0), WRONG)))
        .isEqualTo("jog: warning: a.yml:1: wrong\n");
  }

  @ParameterizedTest
  @CsvSource({
    ".env.local, 1, .env.local:1",
    "prod.env, 1, prod.env:1",
    "a.yml, 9, a.yml:9",
    "a.yml, 0, a.yml",
    "missing, 1, missing:1"
  })
  void noLineIsShownIfItIsMissingOrMayHoldASecret(String file, int line, String location) {
    project
        .write(".env.local", "KEY=hunter2")
        .write("prod.env", "KEY=hunter2")
        .write("a.yml", "first");

    assertThat(render(Problem.error(at(file, line, 0), WRONG)))
        .isEqualTo("jog: error: " + location + ": wrong\n");
  }

  @Test
  void aLongLineIsCutAroundTheColumn() {
    project.write("a.json", "a".repeat(500) + "X" + "b".repeat(500));

    List<String> lines = render(Problem.error(at("a.json", 1, 501), WRONG)).lines().toList();

    assertThat(lines.get(1)).hasSize("  1 | ".length() + 100);
    assertThat(lines.get(1).charAt(lines.get(2).indexOf('^'))).isEqualTo('X');
  }

  @Test
  void aStackTraceIsPrintedOnlyForDebugging() {
    TestConsole plain = TestConsole.piped();
    TestConsole debugging = TestConsole.piped();

    ProblemText.print(new RefusalException(WRONG), project.host(), plain.console().err());
    ProblemText.print(
        new RefusalException(WRONG),
        project.env("JOG_DEBUG", "1").host(),
        debugging.console().err());

    assertThat(plain.err()).isEqualTo("jog: error: wrong\n");
    assertThat(debugging.err()).startsWith(plain.err()).contains("\tat " + getClass().getName());
  }
}
