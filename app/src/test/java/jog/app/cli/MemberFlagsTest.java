package jog.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.testing.TestApp.Result;
import jog.core.workflow.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** jog's other flags together with {@code -r} and {@code -w}. */
class MemberFlagsTest extends HandlerTestBase {
  @BeforeEach
  void createWorkspace() {
    addWorkspace();
  }

  private void assertCheckFails(String line, String place) {
    Result result = app.run(line);
    assertThat(result.outcome()).isEqualTo(CheckCommand.FAILED);
    assertThat(result.out()).containsOnlyOnce(place);
  }

  @Test
  void aCheckReachesTheSelectedMembers() {
    assertThat(app.run("-r --check").err())
        .isEqualTo("No problems in package.json, b/package.json, a/package.json\n");
    project.write("b/jog.yml", "options: {x: {needs: gone, command: x}}");
    assertCheckFails("-r --check", "b/jog.yml:1");
    assertCheckFails("-w core --check", "b/jog.yml:1");
    assertThat(app.run("-w web --check").outcome()).isEqualTo(Outcome.SUCCESS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"packages: [a", "packages: {a: b}", "packages: [[a]]"})
  void aCheckReportsABrokenWorkspaceFile(String text) {
    project.write("pnpm-workspace.yaml", text);
    assertCheckFails("--check", "pnpm-workspace.yaml:1");
    assertCheckFails("-r --check", "pnpm-workspace.yaml:1");
  }

  @Test
  void aBrokenRootIsNamedAlsoFromAMember() {
    project.write("package.json", "{").in("a");
    assertCheckFails("-r --check", "../package.json:1");
    assertThat(app.run("-r build").err()).contains("../package.json:1");
  }

  @Test
  void aPackageWhoseScriptsDoNotRunIsMentioned() {
    project.write("pnpm-workspace.yaml", "packages: ['*']").write("c/package.yaml", "name: c");
    assertThat(app.run("-r --list").err()).contains("c/package.yaml", "only from package.json");
  }

  @Test
  void docsDescribeOneMemberAndAreWrittenWhereTheUserIs() {
    app.run("-w web --docs --out TASKS.md");
    assertThat(project.read("TASKS.md")).contains("### `serve`");
    assertThat(app.run("-r --docs"))
        .isEqualTo(refusal("--docs takes one member, and 2 are selected", "Name one with -w."));
  }

  @Test
  void showEnvRunsNothing() {
    Result result = app.run("-w web --show-env build");
    assertThat(result.outcome()).isEqualTo(Outcome.SUCCESS);
    assertThat(result.out()).contains("npm_package_name", "web");
  }

  @Test
  void aListTakesANameAndShowsCommands() {
    project.write(
        "b/jog.yml", "options: {db: {options: {seed: {description: Fill, command: go}}}}");
    assertThat(app.run("-r -d --list db").out()).isEqualTo("core#db:seed  Fill  $ go\n");
  }

  @Test
  void trustReachesMembers() {
    project.write("b/achefile.js", "");
    assertThat(app.run("-r --trust").err()).contains("Trusted b/achefile.js");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--init",
        "-i",
        "-c ls",
        "--script x.js",
        "-f package.json build",
        "--saved",
        "--all-projects build"
      })
  void aFlagThatCannotApplyToMembersIsRefused(String rest) {
    assertThat(app.run("-r " + rest).err()).contains("does not go with --recursive");
  }

  @Test
  void aRootThatIsAMemberDoesNotStartTheScriptThatCalledJog() {
    project.write(
        "package.json", "{\"workspaces\": [\".\", \"b\"], \"scripts\": {\"build\": \"again\"}}");
    assertThat(app.run("-n -r build").out()).contains("again");
    project
        .env("npm_lifecycle_event", "build")
        .env("npm_package_json", project.path("package.json").toString());
    assertThat(app.run("-n -r build").out()).contains("$ c").doesNotContain("again");
  }

  @ParameterizedTest
  @CsvSource({
    "nps test.unit, false",
    "jog --from nps test:unit, false",
    "nps lint, true",
    "jest, true"
  })
  void aScriptThatOnlyForwardsToTheTaskItShadowsGetsNoWarning(String body, boolean warns) {
    project
        .write("package.json", "{\"scripts\": {\"test:unit\": \"" + body + "\"}}")
        .write("package-scripts.yml", "scripts: {test: {unit: vitest}}");
    assertThat(app.run("--check").out().contains("shadowed")).isEqualTo(warns);
  }
}
