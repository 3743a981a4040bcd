package jog.core.source.npm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jog.core.shell.Shell;
import jog.core.task.EnvVar;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossEnvPrefixTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private CrossEnvPrefix.Rewritten rewrite(String body, String shell) {
    project.env("PATH", project.path("bin").toString());
    return CrossEnvPrefix.replaceIfMissing(
        project.host(), project.root(), body, Shell.parse(shell));
  }

  @ParameterizedTest
  @CsvSource({
    "cross-env A=1 tsc,       env A=1 tsc",
    "cross-env-shell A=1 tsc, cross-env-shell A=1 tsc",
    "x && cross-env A=1 tsc,  x && cross-env A=1 tsc"
  })
  void aPosixShellUsesEnvForALeadingCrossEnv(String body, String expected) {
    assertThat(rewrite(body, "sh")).isEqualTo(new CrossEnvPrefix.Rewritten(expected, List.of()));
  }

  @Test
  void anInstalledCrossEnvIsUsed() {
    project.write("node_modules/.bin/cross-env", "#!/bin/sh");

    assertThat(rewrite("cross-env A=1 tsc", "sh").line()).isEqualTo("cross-env A=1 tsc");
  }

  @Test
  void otherShellsGetTheLeadingAssignmentsAsVariables() {
    CrossEnvPrefix.Rewritten result = rewrite("cross-env A=\"x y\" B='z w' C=1 D= tsc E=2", "cmd");

    assertThat(result.line()).isEqualTo("tsc E=2");
    assertThat(EnvVar.toMap(result.environment()))
        .isEqualTo(Map.of("A", "x y", "B", "z w", "C", "1", "D", ""));
  }
}
