package jog.core.source.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Os;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildToolTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private List<String> command(BuildTool tool, String folder) {
    return tool.command(project.host(), project.path(folder), project.path(folder));
  }

  @Test
  void theNearestWrapperRuns() {
    project.write("mvnw", "#!/bin/sh").write("a/mvnw", "#!/bin/sh");
    assertThat(command(BuildTool.MAVEN, "")).containsExactly("./mvnw");
    assertThat(command(BuildTool.MAVEN, "a/b")).containsExactly("../mvnw");
    assertThat(command(BuildTool.MAVEN, "c/d")).containsExactly("../../mvnw");
    assertThat(command(BuildTool.GRADLE, "")).containsExactly("gradle");
  }

  @Test
  void aWrapperAboveTheRepositoryIsNotTheProjects() {
    project.write("../mvnw", "#!/bin/sh");
    assertThat(command(BuildTool.MAVEN, "")).containsExactly("mvn");
  }

  @Test
  void outsideARepositoryTheSearchEndsAtTheBuildsRoot() {
    project.write("../loose/mvnw", "#!/bin/sh");
    Path module = project.path("../loose/module");
    assertThat(command(BuildTool.MAVEN, "../loose/module")).containsExactly("mvn");
    assertThat(BuildTool.MAVEN.command(project.host(), module, module.getParent()))
        .containsExactly("../mvnw");
  }

  @Test
  void aWrapperThatIsNotExecutableGoesToItsShell() {
    project.write("mvnw", "#!/bin/sh\n# not bash").write("gradlew", "#!/usr/bin/env bash\n");
    project.path("mvnw").toFile().setExecutable(false, false);
    project.path("gradlew").toFile().setExecutable(false, false);
    assertThat(command(BuildTool.MAVEN, "")).containsExactly("sh", "./mvnw");
    assertThat(command(BuildTool.GRADLE, "")).containsExactly("bash", "./gradlew");
  }

  @Test
  void windowsUsesOnlyTheBatchFile() {
    project.os(Os.WINDOWS).write("mvnw.cmd", "").write("gradlew", "#!/bin/sh");
    assertThat(command(BuildTool.MAVEN, "a")).containsExactly(project.path("mvnw.cmd").toString());
    assertThat(command(BuildTool.GRADLE, "")).containsExactly("gradle");
  }
}
