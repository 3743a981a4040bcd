package jog.app.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import jog.core.plan.Request;
import jog.core.workflow.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PnpmDialectTest extends DialectTestBase {
  @BeforeEach
  void createWorkspace() {
    project.write("pnpm-workspace.yaml", "packages: [app, lib, tool]").write("bin/pnpm", "#!");
    project.env("PATH", project.path("bin") + ":/bin");
    scripts("'build': 'root', 'test': 'check', 'install': 'never', 'a:1': 'one', 'a:2': 'two'");
    addPackage("app", "'@s/lib': 'workspace:*'");
    addPackage("lib", "");
    addPackage("tool", "");
  }

  private void addPackage(String name, String dependencies) {
    project.write(
        name + "/package.json",
        "{'name': '@s/%s', 'scripts': {'build': '%s'}, 'dependencies': {%s}}"
            .formatted(name, name, dependencies)
            .replace('\'', '"'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          build -r                               | root -r
          t -- x                                 | check -- x
          run /^a:/                              | one,two
          run install                            | never
          -C lib run build                       | lib
          --dir=lib -w build                     | root
          -sr build                              | lib,tool,app
          run -r --reverse build                 | app,lib,tool
          --parallel build                       | app,lib,tool
          -r --sort false build                  | app,lib,tool
          -r --include-workspace-root build      | root,lib,tool,app
          -F app... build                        | lib,app
          --filter=app^... build                 | lib
          -F ...^lib build                       | app
          -F !./app build                        | lib,tool
          -F {app}... -F tool -F !lib build      | app,tool
          -F @s/t* -w build                      | tool,root
          """)
  void runsWhatPnpmWould(String line, String expected) {
    assertThat(commands("pnpm " + line)).containsExactly(expected.split(","));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "install",
        "-r exec ls",
        "--version",
        "eslint .",
        "-F [main] build",
        "--filter-prod app... build",
        "-r --resume-from lib build",
        "run /A/i",
        "run /[[:a]/"
      })
  void theRestGoesToTheRealPnpm(String line) {
    List<String> words = ((Request.Program) request("pnpm " + line).request().work()).words();
    assertThat(String.join(" ", words)).isEqualTo(project.path("bin/pnpm") + " " + line);
  }

  @Test
  void withoutARealPnpmTheRefusalSaysWhatNeedsIt() {
    project.env("PATH", project.path("empty").toString());
    assertRefused(
        "pnpm -F [main] build",
        "only pnpm itself can handle the filter `[main]`, and there is no real pnpm on PATH",
        "Install pnpm.");
  }

  @ParameterizedTest
  @CsvSource({
    "run gone, 1",
    "run env, 1",
    "run --if-present gone, 0",
    "-r gone, 1",
    "-r --if-present gone, 0",
    "-r test, 0",
    "-F gone build, 0",
    "-F gone --fail-if-no-match build, 1"
  })
  void nothingToRunGivesPnpmsStatus(String line, int status) {
    assertThat(run("pnpm " + line).outcome()).isEqualTo(new Outcome.Exited(status));
  }

  @Test
  void aFlagOutranksTheSettingForConcurrency() {
    project.write(".npmrc", "workspace-concurrency=7");
    assertThat(Stream.of("-r", "-r --sequential", "--parallel"))
        .map(flags -> (Request.PerMember) request("pnpm " + flags + " build").request().work())
        .map(Request.PerMember::defaultLimit)
        .containsExactly(7, 1, Integer.MAX_VALUE);
  }

  @Test
  void theScriptThatCalledPnpmIsNotStartedAgain() {
    project
        .env("npm_lifecycle_event", "build")
        .env("PNPM_SCRIPT_SRC_DIR", project.root().toString());
    assertThat(commands("pnpm -r --include-workspace-root build"))
        .containsExactly("lib", "tool", "app");
  }
}
