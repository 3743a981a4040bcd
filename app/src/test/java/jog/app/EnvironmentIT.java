package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import jog.app.support.CommandResult;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import jog.core.task.EnvVar;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvironmentIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeEnvFiles() {
    box.write("../.env", "ABOVE=1")
        .write("yarn.lock", "")
        .write(".env", "A=env\nB=env\nC=env\nD=env\nE=env\nURL=//$E")
        .write(".env.development", "B=mode\nC=mode")
        .write(".env.local", "C=local\nD=local")
        .write(".env.development.local", "D=both")
        .write(".env.test", "B=test")
        .write("app/.env", "E=app")
        .write(
            "app/package.json",
            "{\"scripts\": {\"show\": \"echo $A $B $C $D $E $URL $ABOVE $NODE_ENV\"}}")
        .in("app");
  }

  @Test
  void nothingIsLoadedUnlessAskedFor() {
    assertThat(box.jog("show").ok()).isBlank();
    CommandResult result = box.jog("--dotenv", "show");
    assertThat(result.ok()).isEqualTo("env mode local both app //app\n");
    assertThat(result.err()).contains("loaded ../.env, ../.env.development");
    assertThat(box.sh("jog --setting dotenv=true; jog -e printenv E; jog -c 'echo $E'").lines())
        .containsExactly("app", "app");
  }

  @Test
  void theModeComesFromTheFlagTheEnvironmentOrTheFile() {
    assertThat(box.jog("--mode", "test", "show").ok())
        .isEqualTo("env test env env app //app test\n");
    assertThat(
            box.sh(
                    "NODE_ENV=test jog --dotenv -e printenv B; echo NODE_ENV=test > .env; jog --dotenv -e printenv B")
                .lines())
        .containsExactly("test", "test");
  }

  @Test
  void theEnvironmentOverridesFilesAndATaskOverridesBoth() {
    box.write(
        "app/jog.yml", "dotenv: true\noptions: {t: {env: {A: task}, command: echo $A $B $C}}");
    assertThat(box.sh("A=x B=x jog t; jog -e printenv C").lines())
        .containsExactly("task x local", "local");
  }

  @Test
  void valuesLoadedByAnOuterJogKeepThePrecedenceOfFiles() {
    assertThat(
            box.in("").jog("--dotenv", "-e", "sh", "-c", "A=set jog -C app --mode test show").ok())
        .isEqualTo("set test env env app //app test\n");
  }

  @Test
  void namedFilesReplaceTheCascadeAndLaterWins() {
    box.write("app/one", "A=1\nB=1\nwhat is this")
        .write("app/two.json", "{\"B\": 2}")
        .write(
            "app/three.js",
            "require('fs').writeFileSync('ran', ''); console.log('noise'); module.exports = Promise.resolve({C: 3})");
    Prerequisites.program("node");
    String flags = "--env-file one --env-file two.json --env-file three.js show";
    assertThat(box.sh("jog -n " + flags).ok())
        .contains("three.js  computed when run", "A=" + EnvVar.MASK);
    assertThat(box.path("app/ran")).doesNotExist();
    CommandResult result = box.sh("jog " + flags);
    assertThat(result.ok()).isEqualTo("1 2 3\n");
    assertThat(box.path("app/ran")).exists();
    assertThat(result.err())
        .contains("one:3: this line sets nothing")
        .doesNotContain("what is this");
    assertThat(box.jog("--env-file", "nope", "show").refused()).contains("nope: no such file");
  }

  @Test
  void showEnvTellsWhereEachValueIsFrom() {
    assertThat(box.sh("A=mine jog --dotenv --show-env").ok())
        .containsPattern("A=mine +the environment, over ../.env:1")
        .containsPattern("C=local +../.env.local:1, over ../.env.development:2, ../.env:3")
        .contains("mode   development", box.path("") + " (the nearest lockfile, yarn.lock)");
    assertThat(box.jog("--dotenv", "--show-env", "--json", "show").ok())
        .contains("\"value\": \"//app\"", "\"name\": \"npm_lifecycle_event\"");
  }

  @Test
  void byNodeEnvRunScriptOsAndCrossEnvNeedNotBeInstalled() {
    box.write(
        "app/package.json",
        """
        {"by-node-env": {"production": {"X": "block"}}, "scripts": {"start": "by-node-env", "start:development": "echo dev", "prestart:production": "echo pre $X", "start:production": "echo $NODE_ENV",
         "os": "run-script-os", "os:default": "echo other", "os:darwin:linux": "echo unix", "cross": "cross-env A='1 2' printenv A"}}""");
    assertThat(box.sh("jog start; jog --mode production start x; jog os; jog cross").lines())
        .containsExactly("dev", "pre block", "production x", "unix", "1 2");
    assertThat(box.jog("-n", "os").ok()).contains("$ echo unix");
    assertThat(box.jog("--mode", "qa", "start").refused()).contains("no script `start:qa`");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-hooks", "--time"})
  void conditionsSkipWithAReason(String flag) {
    box.copy("scripts-examples/environment").in("");
    CommandResult skipped = box.jog(flag, "announce");
    assertThat(skipped.ok()).isEmpty();
    assertThat(skipped.err()).contains("skipped: only when NODE_ENV is production or staging");
    assertThat(
            box.sh(
                    "jog "
                        + flag
                        + " --mode staging announce; jog "
                        + flag
                        + " setup; jog "
                        + flag
                        + " setup; jog "
                        + flag
                        + " clean; jog "
                        + flag
                        + " report")
                .lines())
        .containsExactly("prepared", "announced", "set up", "cleaned", "written", "reported");
    assertThat(box.jog("upload").refused()).contains("requires TOKEN");
    assertThat(box.jog("-n", "upload").ok()).contains("requires TOKEN", "$ echo uploaded");
  }

  @Test
  void aSkippedTaskIsDimmedInTheMenu() {
    assertThat(
            box.copy("scripts-examples/environment")
                .in("")
                .terminal()
                .enter("jog")
                .await("(skipped)")
                .tmux("capture-pane", "-pe")
                .ok())
        .containsPattern("2m(\033\\[[34]9m)*announce");
  }

  @Test
  void theJavaExampleOfTheDocsRuns() throws IOException {
    String example =
        Files.readString(Sandbox.CHECKOUT.resolve("docs/java.md"))
            .split("```java\n")[1]
            .split("```")[0];
    box.copy("scripts-examples/environment").in("").write("Example.java", example);
    assertThat(
            box.run(
                    System.getProperty("java.home") + "/bin/java",
                    "-cp",
                    Sandbox.INSTALLED + "/lib/*",
                    "Example.java")
                .lines())
        .contains(
            "{PUBLIC_URL=https://shop.example/api}",
            "greet",
            "[echo \"$PUBLIC_URL\"]",
            "https://shop.example/api",
            "status 0");
  }
}
