package jog.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import jog.app.testing.TestApp.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LinkCommandTest extends HandlerTestBase {
  @BeforeEach
  void install() {
    project.write("~/jog/bin/jog", "#!/bin/sh\n");
    app.installedAt(project.path("~/jog"));
  }

  @Test
  void linksToTheLauncherAndCanBeRepeated() throws IOException {
    assertThat(app.run("--link bin nps pqr")).isEqualTo(Result.noticed(0, "bin is not on PATH.\n"));
    assertThat(Files.readSymbolicLink(project.path("bin/pqr")))
        .isEqualTo(project.path("~/jog/bin/jog"));
    project.env("PATH", project.path("bin").toString());
    assertThat(app.run("--link=bin nps")).isEqualTo(Result.printed(""));
  }

  @Test
  void makesNoLinkIfAnyNameIsTaken() {
    project.write("bin/nps", "mine");
    assertThat(app.run("--link bin pqr nps"))
        .isEqualTo(refusal("bin/nps: this file is there already", "jog never overwrites it."));
    assertThat(project.path("bin/pqr")).doesNotExist();
  }

  @Test
  void reportsAFolderThatCannotBeMade() {
    project.write("file", "");
    assertThat(app.run("--link file/bin nps").err())
        .startsWith("jog: error: file/bin: cannot make the links: ");
  }
}
