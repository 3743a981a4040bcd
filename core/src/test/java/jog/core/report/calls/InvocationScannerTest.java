package jog.core.report.calls;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvocationScannerTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder).write("web/file", "");
  }

  private List<Invocation> scan(String script) {
    return InvocationScanner.scan(project.host(), script, project.root(), Set.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          a && b | c                      => a@ b@ c@
          cd web && a                     => a@web
          (cd web; a); b                  => a@web b@
          a && cd web && b; c             => a@ b@web
          cd web && a & b                 => a@web
          a; cd missing; b                => a@
          a; cd $DIR; b                   => a@
          a; . ./env.sh; b                => a@
          a; $COMMAND; b                  => a@
          if a; then cd web; fi; b        => §§
          X=1 env >out a                  => a@
          """)
  void listsOnlyProgramsWhoseFolderIsCertain(String script, String expected) {
    assertThat(
            scan(script).stream()
                .map(found -> found.program() + "@" + project.root().relativize(found.folder()))
                .collect(joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void aCommandIsOnTheRowWhereItEnds() {
    assertThat(scan("a\n\nb \\\n  c")).extracting(Invocation::row).containsExactly(0, 3);
  }

  @Test
  void anAssignmentBeforeACommandAppliesToItAlone() {
    assertThat(scan("MAKEFLAGS=-n make; make; export MAKEFLAGS=-n; make"))
        .extracting(Invocation::mayBeRedirected)
        .containsExactly(true, false, true);
  }
}
