package jog.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.app.support.Prerequisites;
import jog.app.testing.TestApp.Result;
import jog.core.plan.Request;
import jog.core.workflow.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandsTest extends HandlerTestBase {
  private static final Result DB_IS_A_SUBMENU =
      refusal("`db` is a submenu", "Name one of its tasks.");

  @ParameterizedTest
  @CsvSource({
    "build, echo building",
    "b --fast, echo building --fast",
    "db seed, echo seeding",
    "deploy eu v2, echo eu v2",
    "--if-present build, echo building",
    "*:seed, echo seeding",
    "-e printf a, exec printf a"
  })
  void handsTheCommandToTheLauncher(String line, String command) {
    project.tasks(TASKS);
    assertThat(app.run(line).script()).contains(command);
  }

  @Test
  void aPrefixMatchesOnlyAtAPromptAndWithoutIfPresent() {
    project.tasks(TASKS);
    assertThat(app.run("bui"))
        .isEqualTo(refusal("there is no task `bui`", "Did you mean `build`?"));
    assertThat(app.run("-s bui").outcome()).isEqualTo(new Outcome.Exited(2));
    app.typedAtPrompt();
    assertThat(app.run("bui").script()).contains("echo building");
    assertThat(app.run("-s bui").supervisedRequest().label()).isEqualTo("build");
    assertThat(app.run("--if-present bui")).isEqualTo(Result.printed(""));
    assertThat(app.run("--if-present -s bui")).isEqualTo(Result.printed(""));
  }

  @Test
  void aCatchAllFileGetsUnknownNames() {
    project.write("xfile", "#!/bin/sh\n");
    assertThat(app.run("any thing").script()).contains(project.path("xfile") + " any thing\n");
  }

  @Test
  void aBrokenFileIsNotTakenForAMissingTask() {
    project.write("jog.yml", "options: [");
    for (String line : List.of("a", "--if-present a", "-l")) {
      Result result = app.run(line);
      assertThat(result.outcome()).isEqualTo(new Outcome.Exited(2));
      assertThat(result.err()).containsOnlyOnce("jog: error: jog.yml:");
    }
  }

  @Test
  void warningsAreShownUnlessQuietOrResumed() {
    project.tasks("a: {command: 'true', descriptoin: x}");
    assertThat(app.run("a").err()).contains("jog: warning: jog.yml:2");
    assertThat(app.run("-q a").err()).isEmpty();
    assertThat(app.resuming("{}").run("a").err()).doesNotContain("warning");
  }

  @Test
  void aSubmenuIsListedAndRefusedInAPipe() {
    project.tasks(TASKS);
    Result result = app.run("db");
    assertThat(result.out().lines())
        .map(line -> line.split(" ")[0])
        .containsExactly("db:seed", "db:wipe");
    assertThat(result)
        .returns(DB_IS_A_SUBMENU.outcome(), Result::outcome)
        .returns(DB_IS_A_SUBMENU.err(), Result::err);
    assertThat(app.run("-n db").out())
        .contains("echo seeding", "echo wiping")
        .doesNotContain("building");
    assertThat(app.run("--show-env db")).isEqualTo(DB_IS_A_SUBMENU);
  }

  @Test
  void theMenuOpensOnATerminal() {
    project.tasks(TASKS);
    app.onTerminal().replying("build", "db:wipe");
    assertThat(app.run("").script()).contains("echo building");
    assertThat(app.run("db").script()).contains("echo wiping");
    assertThat(app.run("").outcome()).isEqualTo(Outcome.CANCELLED);
    assertThat(app.asked()).containsExactly("menu:", "menu:db", "menu:");
  }

  @Test
  void withNoTerminalTheMenuIsTheListOrEveryPlan() {
    project.tasks(TASKS);
    assertThat(app.run("")).isEqualTo(app.run("-l"));
    assertThat(app.run("-n").out())
        .contains("echo building", "echo {{region}} {{tag}}", "echo wiping");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-n", "a", "-l", "--check", "--docs"})
  void withNoTaskFileJogSuggestsInit(String line) {
    assertThat(app.onTerminal().run(line)).isEqualTo(NO_TASK_FILE);
  }

  @Test
  void anUnknownNameMayBeInALockedSource() {
    project.tasks(TASKS);
    addLockedSource();
    String warning =
        """
        jog: warning: package-scripts.js: this source is locked, and may have the task
          Run jog --trust, or add --from nps.
        """;
    assertThat(app.run("hidden").err()).startsWith(warning);
    app.onTerminal().run("-n hidden");
    assertThat(app.run("build").script()).contains("echo building");
    assertThat(app.asked()).isEmpty();
    assertThat(app.replying("n").run("hidden").err()).startsWith(warning);
    assertThat(app.asked()).hasSize(1);
  }

  @Test
  void aSourceThatIsTrustedOnRequestRunsAtOnce() {
    Prerequisites.program("node");
    addLockedSource();
    project.env("PATH", System.getenv("PATH"));
    assertThat(app.onTerminal().replying("y").run("hidden").script()).contains("echo unlocked");
  }

  @Test
  void aSeriesRunsInOrderWithSharedArguments() {
    project.tasks(TASKS);
    assertThat(app.run("-n -s db:* build -- -x").out())
        .containsSubsequence("echo seeding -x", "echo wiping -x", "echo building -x");
  }

  @Test
  void parallelTasksNeedTheSupervisor() {
    project.tasks(TASKS);
    Request request = app.run("-p build db:seed").supervisedRequest();
    assertThat(request.label()).isEqualTo("build, db:seed");
    assertThat(((Request.MultipleTasks) request.work()).parallel()).isTrue();
  }

  @Test
  void aFlagThatNeedsTheSupervisorRestartsBeforeLoadingAnything() {
    assertThat(app.run("--time nope"))
        .isEqualTo(new Result(new Outcome.NeedsSupervisor(Optional.empty()), "", ""));
  }

  @Test
  void againRepeatsTheLastRunWithNewFlags() {
    project.tasks(TASKS);
    assertThat(app.run("--again")).isEqualTo(refusal("no task has run in this project yet", ""));
    String script = app.run("deploy us v3").script();
    assertThat(app.run("--again").script()).isEqualTo(script);
    assertThat(app.run("--again -n")).isEqualTo(app.run("-n deploy us v3"));
  }

  @Test
  void jogProjectAppliesOnlyOutsideAnyProject() {
    project
        .write("~/other/jog.yml", "options: {a: echo other}")
        .env("JOG_PROJECT", project.path("~/other").toString());
    assertThat(app.run("a").script()).contains("echo other");
    assertThat(app.run("-C . a")).isEqualTo(NO_TASK_FILE);
    project.tasks("a: echo own");
    assertThat(app.run("a").script()).contains("echo own");
  }

  @Test
  void aPlainRunIsCached() {
    project.tasks(TASKS);
    Path cached = enablePlanCache();
    app.run("-n build");
    assertThat(cached).doesNotExist();
    app.run("build");
    assertThat(cached).content().contains("echo building");
  }

  private Request.PerMember perMember(String line) {
    return (Request.PerMember) app.run(line).supervisedRequest().work();
  }

  private static List<String> describe(Request.PerMember work) {
    return work.parts().stream()
        .map(part -> part.member().name() + " after " + part.after())
        .toList();
  }

  @Test
  void membersWaitForTheirDependenciesUnlessParallel() {
    addWorkspace();
    assertThat(describe(perMember("-r build"))).containsExactly("core after []", "web after [0]");
    assertThat(describe(perMember("-r -p build"))).containsExactly("core after []", "web after []");
    assertThat(perMember("-r -p build").defaultLimit()).isEqualTo(Integer.MAX_VALUE);
    assertThat(perMember("-r -s build").defaultLimit()).isEqualTo(1);
  }

  @Test
  void aProgramRunsInEveryMember() {
    addWorkspace();
    assertThat(perMember("-r -e ls -l").parts())
        .map(Request.PerMember.Part::work)
        .containsExactly(
            Request.Program.of(List.of("ls", "-l")), Request.Program.of(List.of("ls", "-l")));
  }

  @Test
  void execNeedsAProgramAlsoInMembers() {
    addWorkspace();
    assertThat(app.run("-e"))
        .isEqualTo(refusal("`--exec` needs a program", "As in `jog -e eslint .`"));
    assertThat(app.run("-r -e")).isEqualTo(app.run("-e"));
  }

  @Test
  void aTaskMustBeInAtLeastOneMember() {
    addWorkspace();
    assertThat(app.run("-n -r serve").out()).contains("./a", "$ s\n").doesNotContain("./b");
    assertThat(app.run("-r nope"))
        .isEqualTo(refusal("no member has a task `nope`", "`jog -r --list` shows what they have."));
    assertThat(app.run("-w core serve").err()).startsWith("jog: error: there is no task `serve`");
    assertThat(app.run("-r --if-present nope")).isEqualTo(Result.printed(""));
  }

  @Test
  void thereMustBeMembers() {
    assertThat(app.run("-r a"))
        .isEqualTo(
            refusal(
                "there is no workspace with members here or above",
                "jog reads `workspaces` in package.json, and pnpm-workspace.yaml."));
    assertThat(app.run("--all-projects a"))
        .isEqualTo(
            refusal("no project is registered", "Add one with `jog --add-project NAME DIR`."));
  }

  @Test
  void theReplReadsAFlagAPipeOrTheTerminal() {
    app.withoutLauncher();
    assertThat(app.run(List.of("-c", "exit 3")).outcome()).isEqualTo(new Outcome.Exited(3));
    assertThat(app.input("exit 4\n").run("-i").outcome()).isEqualTo(new Outcome.Exited(4));
    assertThat(app.onTerminal().replying("exit 5").run("-i").outcome())
        .isEqualTo(new Outcome.Exited(5));
  }
}
