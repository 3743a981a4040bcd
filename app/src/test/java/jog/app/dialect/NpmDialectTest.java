package jog.app.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import jog.core.task.EnvVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NpmDialectTest extends DialectTestBase {
  private static EnvVar variable(String name, String value) {
    return EnvVar.implicit(name, value, "npm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      run                          | run   | --list
      run-script a b -- --c --     | run   | -- a -- b --c --
      t -                          | test  | -- test -- -
      start                        | start | -- start --
      run a --if-present           | run   | --if-present -- a --
      run a --if-present=false     | run   | -- a --
      run a -w web                 | run   | --workspace web --jobs 1 --keep-going -- a --
      run a -ws                    | run   | --recursive --jobs 1 --keep-going -- a --
      run a --workspaces=false     | run   | -- a --
      """)
  void translatesARun(String line, String command, String jogLine) {
    assertTranslation("npm " + line, "--from npm " + jogLine, variable("JOG_NPM_COMMAND", command));
  }

  @ParameterizedTest
  @CsvSource({
    "--My-Flag=3, my_flag, 3",
    "--force, force, true",
    "--no-color, color, ''",
    "--color=false, color, ''",
    "--no-a=b, no_a, b",
    "--script-shell zsh, script_shell, zsh",
    "--script-shell, script_shell, true",
    "--omit dev, omit, dev",
    "--force false, force, ''",
    "--verbose, loglevel, verbose",
    "--no-ignore-scripts, ignore_scripts, false",
    "-q, loglevel, warn"
  })
  void otherFlagsBecomeVariables(String flag, String key, String value) {
    assertTranslation(
        "npm run a " + flag,
        "--from npm -- a --",
        variable("npm_config_" + key, value),
        variable("JOG_NPM_COMMAND", "run"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"run a --help", "run a -ws --include-workspace-root", "run --json"})
  void flagsThatChangeWhatRunDoesGoToTheRealNpm(String line) {
    project.write("bin/npm", "#!").env("PATH", project.path("bin").toString());
    assertThat(commands("npm " + line)).containsExactly(project.path("bin/npm") + " " + line);
  }

  @Test
  void aPrefixIsTheFolderToStartIn() {
    project.write("web/package.json", "{\"scripts\": {\"test\": \"echo web\"}}");
    assertThat(run("npm --prefix web t").script()).contains("echo web");
  }

  @Test
  void theSilentLogLevelIsQuiet() {
    EnvVar command = variable("JOG_NPM_COMMAND", "run");
    EnvVar silent = variable("npm_config_loglevel", "silent");
    assertTranslation("npm -s run a", "--from npm --quiet -- a --", silent, command);
    assertTranslation("npm --loglevel silent run a", "--from npm --quiet -- a --", silent, command);
    project.env("npm_config_loglevel", "silent");
    assertTranslation("npm run a", "--from npm --quiet -- a --", command);
  }

  @Test
  void otherCommandsGoToTheRealNpmAndNeverBackToJog() throws IOException {
    project.write("links/jog", "#!").env("PATH", project.path("links") + ":" + project.path("bin"));
    Files.createSymbolicLink(project.path("links/npm"), project.path("links/jog"));
    assertRefused(
        "npm",
        "jog runs npm's scripts, and there is no real npm on PATH for the rest",
        "Install npm.");
    project.write("bin/npm", "#!");
    assertThat(commands("npm -s install --no-save"))
        .containsExactly(project.path("bin/npm") + " -s install --no-save");
  }
}
