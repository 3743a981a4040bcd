package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.CommandResult;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A repository with no primary file at its root, through the launcher. */
class MixedRepositoryIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeRepository() {
    box.write("go.mod", "module example.test/a\n")
        .write("web/jog.yml", "options: {a: echo first, b: echo second, both: {parallel: [a, b]}}")
        .write("tools/go", "#!/bin/sh\necho \"go got $1 in ${PWD##*/}\"\n");
  }

  @Test
  void theMenuRunsATaskOfTheRootOrOfASubproject() {
    Tmux terminal =
        box.terminal().enter("PATH=$PWD/tools:$PATH; jog").await("go:build").await("Subprojects");
    terminal
        .type("go:test")
        .await("> go:test")
        .await("$ go test")
        .press("Enter")
        .await("go got test");
    terminal.awaitPrompt("bash>").enter("clear; jog --output raw web").await("echo first");
    terminal.type("both").await("together").press("Enter").awaitLine("second");
  }

  @Test
  void aCachedShortNameGivesWayToANewPrimaryFile() {
    String run = "PATH=$PWD/tools:$PATH jog -q build";
    box.sh("touch -t 202001010000 go.mod .; " + run).ok();
    assertThat(box.sh("JOG_JAVA_OPTS=-Xbroken " + run).ok()).startsWith("go got build");
    box.tasks("build: echo mine");
    assertThat(box.sh(run).ok()).isEqualTo("mine\n");
  }

  @Test
  void aMissingToolIsNamedInOneLine() {
    box.sh("mkdir empty").ok();
    assertThat(
            box.env("JAVA_HOME", System.getProperty("java.home"))
                .sh(
                    "PATH=$PWD/empty JOG_JAVA_OPTS=-Xshare:auto "
                        + Sandbox.LAUNCHER
                        + " -q go:test"))
        .isEqualTo(new CommandResult(127, "", "jog: go: command not found\n"));
  }
}
