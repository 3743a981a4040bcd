package jog.core.source.procfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.task.EnvVar;
import jog.core.testing.SourceProbe;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcfileReaderTest {
  private TestProject project;
  private SourceProbe probe;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    probe = new SourceProbe(project);
  }

  @Test
  void eachLineIsATaskAndTheFileStartsAllButTheRelease() {
    project.write(
        "Procfile",
        "# no: x\r\nweb: serve -p $PORT # note\r\nrelease:migrate\r\n bad: x\nempty: \njob: work");
    assertThat(probe.names()).containsExactly("proc:all", "proc:web", "proc:release", "proc:job");
    assertThat(probe.lines("proc")).containsExactly("serve -p $PORT", "work");
    assertThat(probe.task("proc:all").flow().parallel()).hasSize(2);
    assertThat(probe.lines("web", "a b")).containsExactly("serve -p $PORT 'a b'");
  }

  @Test
  void aLoneProcessIsListedOnce() {
    project.write("Procfile", "web: serve");
    assertThat(probe.names()).containsExactly("proc:web");
    assertThat(probe.lines("proc")).containsExactly("serve");
  }

  @Test
  void theDevelopmentFileGetsThePlainNames() {
    project
        .write("Procfile", "web: live\njob: work")
        .write("Procfile.dev", "web: local\ncss: watch");
    assertThat(probe.lines("proc")).containsExactly("local", "watch");
    assertThat(probe.lines("proc:Procfile:web")).containsExactly("live");
    assertThat(probe.lines("proc:Procfile:all")).containsExactly("live", "work");
  }

  @Test
  void aBrokenDevelopmentFileDoesNotPassItsNamesOn() {
    project.write("Procfile", "web: live").write("Procfile.dev", "<<<<<<< a\n=======\n>>>>>>> b\n");
    assertThat(probe.names()).isEmpty();
    assertThat(probe.causes()).hasSize(1);
  }

  @Test
  void noNameHidesAProcess() {
    project.write("Procfile", "all: a\nweb: b\nweb: c");
    assertThat(probe.names())
        .containsExactly("proc:all.processes", "proc:all", "proc:web", "proc:web.2");
    assertThat(probe.lines("proc")).containsExactly("a", "b", "c");
  }

  @Test
  void portsCountFromTheFirstPlaceThatHasOne() {
    project.write("Procfile", "a: x\nb: y");
    assertThat(probe.environment("proc:b"))
        .containsEntry("PORT", "5100")
        .containsEntry("PS", "b.1");
    project.env("PORT", "1000");
    assertThat(probe.environment("proc:b")).containsEntry("PORT", "1100");
    project.write(".env", "PORT=2000");
    assertThat(probe.environment("proc:b")).containsEntry("PORT", "2100");
    project.write(".foreman", "port: 3000");
    assertThat(probe.environment("proc:b")).containsEntry("PORT", "3100");
  }

  @Test
  void readsDotenvAsForemanDoesAndHidesTheValues() {
    project.write("Procfile", "a: x").env("A", "outer");
    project.write(".env", "A=$B # c\r\nB='x\\n'\nC=\"1\\n\\\"\"\nexport D=1\nE=\0");
    assertThat(probe.environment("proc:a"))
        .containsEntry("A", "$B # c")
        .containsEntry("B", "x\\n")
        .containsEntry("C", "1\n\"")
        .doesNotContainKeys("D", "E");
    assertThat(probe.runs("proc:a").get(0).environment())
        .filteredOn(variable -> variable.kind() == EnvVar.Kind.SECRET)
        .hasSize(3);
  }

  @Test
  void followsTheFormationAndEnvFilesOfDotForeman() {
    project.write("Procfile", "a: x\nb: y\nc: z").write(".env", "A=0").write("one", "B=1");
    project.write(".foreman", "formation: all=1, b=0\nenv: one");
    assertThat(probe.lines("proc")).containsExactly("x", "z");
    assertThat(probe.environment("proc:a")).containsEntry("B", "1").doesNotContainKey("A");
  }

  @Test
  void survivesOddInput() {
    project.write("Procfile", "a".repeat(1_000_000) + "\nb: x\0y\nc:" + " ".repeat(1_000_000));
    assertThat(probe.names()).containsExactly("proc:b");
    assertThat(probe.refusal("proc:b")).contains("NUL");
  }
}
