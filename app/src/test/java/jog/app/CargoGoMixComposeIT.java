package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The four sources through the launcher, mostly with stand-ins that log how they are called. */
class CargoGoMixComposeIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  private void installStandIns() {
    for (String tool : List.of("cargo", "go", "mix", "docker", "docker-compose")) {
      box.write(
          "../tools/" + tool,
          "#!/bin/sh\nIFS='|'; echo \"${PWD##*/} ${MIX_EXS:+$MIX_EXS }${0##*/}|$*\" >>\"$HOME/calls\"\n");
    }
    box.write("../home/.docker/cli-plugins/docker-compose", "#!/bin/sh\n")
        .prependToPath("../tools");
  }

  private List<String> calls() {
    return box.read("../home/calls").lines().toList();
  }

  @Test
  void lookingRunsNothingAndShowsNoValueOfAnEnvironment() {
    installStandIns();
    List.of("cargo", "go", "mix", "compose").forEach(key -> box.copy("scripts-examples/" + key));
    box.write(
        "compose.override.yaml",
        "services: {web: {environment: {A: s3cret}, command: run s3cret}}");
    box.write(".env", "COMPOSE_FILE=compose.yaml:compose.override.yaml\nB=s3cret\n");
    List<String> names = List.of("cargo:lint", "go:run", "mix:greet", "compose:web");
    for (String flags :
        List.of("--list --json", "--docs", "--dry-run -s " + String.join(" ", names))) {
      assertThat(box.jog(flags.split(" ")).ok()).contains(names).doesNotContain("s3cret");
    }
    assertThat(box.jog("--check").err()).startsWith("No problems");
    assertThat(box.jog("--complete").ok()).contains(names);
    assertThat(calls()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "cargo, cargo:run, cargo|run|--|-x|a $b",
    "go, go:run, go|run|./cmd/greet|-x|a $b",
    "mix, mix:unlisted, mix|unlisted|-x|a $b",
    "compose, compose:web, docker|compose|up|-x|a $b|web"
  })
  void theToolGetsTheWordsInTheFilesFolder(String example, String task, String call) {
    installStandIns();
    box.copy("scripts-examples/" + example).in("deep/below").jog(task, "-x", "a $b").ok();
    assertThat(calls()).containsExactly("project " + call);
  }

  @Test
  void aCachedPlanDoesNotPutGosArgumentsAfterThePackages() {
    installStandIns();
    box.write("go.mod", "module a\n");
    box.sh("jog test && jog test && jog test -run X && jog test ./pkg && jog test").ok();
    assertThat(calls())
        .map(call -> call.replace("project go|test|", ""))
        .containsExactly("./...", "./...", "-run|X|./...", "./pkg", "./...");
  }

  @Test
  void aFileOfAnotherNameReachesItsToolOrIsRefused() {
    installStandIns();
    box.copy("scripts-examples/compose").write("compose.ci.yml", "services: {ci: {image: a}}");
    box.write("mix.ci.exs", "")
        .write("other.toml", "[package]\nname = 'a'\n")
        .write("other.mod", "module a\n");
    box.jog("-f", "compose.ci.yml", "ci").ok();
    box.jog("-f", "mix.ci.exs", "test").ok();
    assertThat(box.jog("--from", "cargo", "-f", "other.toml", "build").refused())
        .contains("Cargo.toml");
    assertThat(box.jog("--from", "go", "-f", "other.mod", "build").refused()).contains("go.mod");
    assertThat(calls())
        .containsExactly(
            "project docker|compose|-f|./compose.ci.yml|up|ci", "project mix.ci.exs mix|test");
  }

  @Test
  void theRealMixRunsAnAliasAndAnOwnTask() {
    Prerequisites.program("mix");
    box.copy("scripts-examples/mix").in("lib");
    assertThat(box.jog("setup", "a b").ok()).contains("Hello, [\"newcomer\", \"a b\"]");
  }
}
