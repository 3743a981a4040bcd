package jog.core.source.nrun;

import static jog.core.source.JsonText.json;
import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.problem.Location;
import jog.core.problem.ProblemDetail;
import jog.core.store.Config;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NrunDirectivesTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private String toShell(String directive) {
    Location location = Location.of(project.path("~/.nrun.json"));
    return new NrunDirectives(new Config(project.host()), location).toShell(directive);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          hasfile: a, b c  => if ! { [ -e a ] || [ -e 'b c' ]; }; then exit 0; fi
          hasfiles: a,b    => if ! { [ -e a ] && [ -e b ]; }; then exit 0; fi
          !hasfile: a,b    => if { [ -e a ] || [ -e b ]; }; then exit 0; fi
          !hasfiles: a,b   => if { [ -e a ] || [ -e b ]; }; then exit 0; fi
          isfile: a, b     => if ! { [ -f 'a, b' ]; }; then exit 0; fi
          !isdir: a        => if { [ -d a ]; }; then exit 0; fi
          isfile:          => :
          isdir:           => :
          cd: a b          => CDPATH= cd -- 'a b'; NRUN_CURRENT_PATH=$PWD
          set: A=$b=c      => export A='$b=c'
          env: A=b         => export A=b
          set: A           => :
          unset: A         => unset A
          unenv: A         => unset A
          echo:  a: $b     => printf '%s\\n' 'a: $b'
          other: $(x)      => : 'unknown, and skipped: @@other: $(x)'
          """)
  void translatesADirectiveAndQuotesItsArgument(String directive, String shell) {
    assertThat(toShell(directive)).isEqualTo(shell);
  }

  @Test
  void cdCanNameAProject() {
    project.write("~/.nrun.json", json("{'projects': {'home': '~'}}"));

    assertThat(toShell("cd: @home")).isEqualTo(toShell("cd: " + project.home()));
  }

  @Test
  void refusesADirectiveWithoutAColon() {
    assertThat(detailOf(() -> toShell("echo hi")))
        .isEqualTo(new NrunScriptProblem.DirectiveWithoutColon("echo hi"))
        .returns("`@@echo hi` has no colon", ProblemDetail::cause)
        .returns("Write it as in `@@hasfile: package.json`.", ProblemDetail::fix);
  }

  @ParameterizedTest
  @ValueSource(strings = {"set: a;b=1", "unset: a;b"})
  void refusesAnInvalidVariableName(String directive) {
    assertThat(detailOf(() -> toShell(directive)))
        .isEqualTo(new NrunScriptProblem.InvalidDirectiveVariable("a;b"))
        .returns("`a;b` cannot name an environment variable", ProblemDetail::cause)
        .returns("", ProblemDetail::fix);
  }
}
