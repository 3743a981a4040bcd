package jog.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.app.testing.TestApp.Result;
import jog.core.workflow.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How names reach the fallback sources, and that they take nothing from the primary ones. */
class FallbackSourcesTest extends HandlerTestBase {
  private static final String GO_TEST = "$ go test";
  private static final String CARGO = "[package]\nname = \"a\"\nversion = \"0.1.0\"\n";

  @BeforeEach
  void addGoModule() {
    project.write("go.mod", "module example.test/a\n");
  }

  private String dryRun(String line) {
    Result result = app.run("-n " + line);
    return result.out() + result.err();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "go:test",
        "test",
        "go test",
        "go.test",
        "go:t*",
        "-s test",
        "--from go test",
        "-f go.mod test",
        "--if-present go:test",
        "--if-present --from go test"
      })
  void aTaskAnswersTo(String line) {
    assertThat(dryRun(line)).contains(GO_TEST);
  }

  @ParameterizedTest
  @CsvSource({
    "test, test",
    "test-all, test",
    "go.test, go:test",
    "go:lint, go:*",
    "gopher:tests, go:test",
    "go, go test"
  })
  void aPrimarySourceKeepsEveryNameThatItHad(String task, String typed) {
    project.write("package.json", "{\"scripts\": {\"" + task + "\": \"mine\"}}");
    app.typedAtPrompt();
    assertThat(dryRun(typed)).contains("$ mine").doesNotContain("$ go");
  }

  @Test
  void theShortNameOfAShadowedTaskStillReachesIt() {
    project.write("package.json", "{\"scripts\": {\"go:test\": \"mine\"}}");
    assertThat(dryRun("test")).contains(GO_TEST);
    app.run("test").script();
    assertThat(dryRun("--again")).contains(GO_TEST);
    assertThat(app.run("--check").out()).isEmpty();
  }

  @Test
  void aPrimaryFileAboveKeepsItsNamesAndTheProjectsFolder() {
    project.tasks("test: echo mine").in("backend").write("backend/Cargo.toml", CARGO);
    assertThat(dryRun("test")).contains("$ echo mine");
    assertThat(project.load().root()).isEqualTo(project.root());
    assertThat(app.run("-l").out())
        .startsWith("cargo:")
        .containsSubsequence("cargo:test", "\ntest ", "go:test");
  }

  @Test
  void theNearerOfTwoSourcesHasTheShortName() {
    project.in("backend").write("backend/Cargo.toml", CARGO);
    assertThat(dryRun("test")).contains("$ cargo test");
  }

  @Test
  void twoSourcesInOneFolderWithOneShortNameAreBothNamed() {
    project.write("Cargo.toml", CARGO);
    assertThat(app.run("test"))
        .isEqualTo(
            refusal(
                "`test` could be cargo:test or go:test",
                "Type the full name, or turn a source off with skip-sources."));
    assertThat(app.withoutLauncher().run(List.of("-c", "build")).err())
        .contains("cargo:build or go:build");
  }

  @Test
  void anXfileStillGetsEveryName() {
    project.write("xfile", "#!/bin/sh\n");
    assertThat(dryRun("test")).contains("xfile test");
    assertThat(dryRun("go:test")).contains("xfile go:test");
    app.onTerminal().replying("go:test").run("").script();
    assertThat(dryRun("--again")).contains(GO_TEST);
  }

  @Test
  void jogProjectStillAppliesWhereNoPrimaryFileIs() {
    project
        .write("~/other/jog.yml", "options: {test: echo other}")
        .env("JOG_PROJECT", project.path("~/other").toString());
    assertThat(dryRun("test")).contains("$ echo other");
  }

  @ParameterizedTest
  @ValueSource(strings = {"test", "-s test", "go test", "go:*", "*test"})
  void ifPresentNeedsTheFullName(String words) {
    assertThat(app.run("-n --if-present " + words)).isEqualTo(Result.printed(""));
  }

  @Test
  void membersAreReachedByTheFullNameOrOneAtATime() {
    addWorkspace();
    project.write("a/go.mod", "module example.test/web\n");
    assertThat(dryRun("-r test")).contains("no member has a task `test`");
    assertThat(dryRun("-r go:test")).contains(GO_TEST);
    assertThat(dryRun("-w web test")).contains(GO_TEST);
    assertThat(dryRun("web#test")).contains(GO_TEST);
  }

  @Test
  void registeredProjectsAreReachedByTheFullName() {
    app.run("--add-project a .");
    assertThat(dryRun("--all-projects test")).contains("there is no task `test`");
    assertThat(dryRun("--all-projects go:test")).contains(GO_TEST);
  }

  @Test
  void aLockedOrBrokenPrimaryFileMayHaveTheShortName() {
    addLockedSource();
    assertThat(dryRun("test")).contains("this source is locked").doesNotContain(GO_TEST);
    project.write("package.json", "{");
    assertThat(dryRun("test")).contains("package.json").doesNotContain(GO_TEST);
    assertThat(app.run("-l").out()).contains("go:test");
  }

  @Test
  void aBrokenFallbackFileIsAWarningAndHidesNothing() {
    project.write("Cargo.toml", "[package\n").tasks("a: echo a");
    Result check = app.run("--check");
    assertThat(check.outcome()).isEqualTo(Outcome.SUCCESS);
    assertThat(check.out()).contains("warning: Cargo.toml:1");
    assertThat(dryRun("test")).contains(GO_TEST);
    assertThat(app.run("a").err()).isEmpty();
    assertThat(app.run("cargo:test").err()).contains("Cargo.toml:1", "there is no task");
  }

  @Test
  void ifPresentWarnsOfABrokenFileThatMayHaveTheTask() {
    project.write("Cargo.toml", "[package\n");
    Result result = app.run("--if-present cargo:test");
    assertThat(result.outcome()).isEqualTo(Outcome.SUCCESS);
    assertThat(result.err()).contains("warning: Cargo.toml:1");
    assertThat(app.run("--if-present test").err()).isEmpty();
    assertThat(app.run("--if-present go:other").err()).isEmpty();
  }

  @Test
  void aNeedTakesAShortNameOnlyAfterEveryPrimaryName() {
    project.tasks(
        "build: echo mine\nci:\n  options:\n    all: {needs: [build, test, go:build], finally: test}");
    assertThat(dryRun("ci:all"))
        .containsSubsequence("$ echo mine", GO_TEST, "$ go build", "$ test");
  }

  @Test
  void makeGetsAnUnlistedNameOnlyAfterThem() {
    project.write("Makefile", "include $(shell echo x.mk)\n");
    assertThat(dryRun("test")).contains(GO_TEST);
    assertThat(dryRun("other")).contains("$ make other");
  }

  @ParameterizedTest
  @CsvSource({
    "test -f x, $ test -f x",
    "build, $ go build",
    "go:test, $ go test",
    "run test, $ go test",
    "PATH=tools build, $ PATH=tools build",
    ". ./env; build, $ . ./env; build"
  })
  void inTheReplAShortNameHidesNoCommand(String line, String expected) {
    assertThat(app.withoutLauncher().run(List.of("-n", "-c", line)).out()).contains(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "skip-sources: [go, make]\noptions: {a: x}",
        "title: {skip-sources: [go, make], options: {a: x}}",
        "skip-sources: [go, make]"
      })
  void aFileTurnsSourcesOff(String file) {
    project
        .write("jog.yml", file)
        .in("sub")
        .write("sub/Makefile", "made:\n")
        .write("sub/Cargo.toml", CARGO);
    assertThat(app.run("-l").out()).contains("cargo:test").doesNotContain("\ngo:", "made");
    assertThat(app.run("--check").out()).isEmpty();
    assertThat(dryRun("--from go test")).contains(GO_TEST);
  }

  @Test
  void theSettingTurnsSourcesOffAndUnknownNamesAreReported() {
    assertThat(app.run("--setting skip-sources=og").err()).contains("there is no source `og`");
    app.run("--setting skip-sources=cargo,go");
    Result list = app.run("-l");
    assertThat(list.outcome()).isEqualTo(NO_TASK_FILE.outcome());
    assertThat(list.out()).isEmpty();
    assertThat(list.err()).isEqualTo(NO_TASK_FILE.err() + "  skip-sources turns off cargo, go.\n");
    project.write("jog.yml", "skip-sources: og\noptions: {a: x}");
    assertThat(app.run("--check").out()).contains("warning: jog.yml:1", "there is no source `og`");
  }

  @Test
  void aFileOfJogsOwnMayHaveAFallbackSourcesName() {
    project.write("compose.yml", "options: {a: echo mine}");
    assertThat(dryRun("-f compose.yml a")).contains("$ echo mine");
  }

  @Test
  void aPrimaryTasksCachedPlanDoesNotDependOnThem() {
    project.tasks("a: echo a");
    Path plan = enablePlanCache();
    app.run("a").script();
    assertThat(plan).content().doesNotContain("go.mod", "pom.xml");
  }

  @Test
  void aShortNameIsCachedUnlessItIsAlsoAPrefix() {
    project.tasks("test-all: echo a");
    Path plan = enablePlanCache();
    app.run("test").script();
    assertThat(plan).doesNotExist();
    app.run("build").script();
    assertThat(plan).content().contains("go.mod", "pom.xml", "exec go build");
  }

  @Test
  void outsideARepositoryTheNearestFileGivesTheProjectsFolder() {
    project.write("~/loose/go.mod", "module a\n").in("~/loose/deep");
    assertThat(project.load().root()).isEqualTo(project.path("~/loose"));
  }

  @Test
  void nothingIsReadAboveTheRepositoryOrFromTheHome() {
    project.write("../Cargo.toml", CARGO).write("~/go.mod", "module a\n");
    assertThat(app.run("-l").out()).doesNotContain("cargo:");
    project.in("~/downloads");
    assertThat(app.run("-l")).isEqualTo(NO_TASK_FILE);
  }
}
