package jog.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jog.app.testing.TestApp.Result;
import jog.core.workflow.Outcome;
import org.junit.jupiter.api.Test;

class ReportCommandsTest extends HandlerTestBase {
  private List<String> listedNames(String line) {
    return app.run(line).out().lines().map(row -> row.split(" ")[0]).toList();
  }

  @Test
  void listsAllTasksOrASubmenu() {
    project.tasks(TASKS);
    assertThat(listedNames("-l")).containsExactly("build", "deploy", "db:seed", "db:wipe");
    assertThat(listedNames("-l db")).containsExactly("db:seed", "db:wipe");
    assertThat(app.run("--json db").out())
        .startsWith("{")
        .contains("\"db:seed\"")
        .doesNotContain("\"build\"");
  }

  @Test
  void anEmptyJsonListIsNoError() {
    Result result = app.run("--json");
    assertThat(result.outcome()).isEqualTo(Outcome.SUCCESS);
    assertThat(result.out()).isEqualToIgnoringWhitespace("{\"version\": 1, \"tasks\": []}");
  }

  @Test
  void onlyAPlainListInAPipeIsCached() {
    project.tasks(TASKS);
    Path cached = enablePlanCache();
    app.run("-l db");
    assertThat(cached).doesNotExist();
    String listing = app.run("-l").out();
    assertThat(cached).content().contains(listing);
  }

  @Test
  void aListOnATerminalIsNotCached() {
    project.tasks(TASKS);
    Path cached = enablePlanCache();
    app.onTerminal().run("-l");
    assertThat(cached).doesNotExist();
  }

  @Test
  void listsMembersTasksUnderTheirNamesUnlessOneIsSelected() {
    addWorkspace();
    assertThat(listedNames("-r")).containsExactly("core#build", "web#build", "web#serve");
    assertThat(app.run("-r --json").out()).startsWith("{").contains("serve");
    assertThat(listedNames("-w web -l")).containsExactly("build", "serve");
  }

  @Test
  void checkFailsOnErrorsButNotOnWarnings() {
    project.tasks(TASKS);
    assertThat(app.run("--check")).isEqualTo(Result.noticed(0, "No problems in jog.yml\n"));
    assertThat(app.run("--check -q")).isEqualTo(Result.printed(""));
    project.tasks("a: {command: 'true', descriptoin: x}");
    assertThat(app.run("--check"))
        .returns(Outcome.SUCCESS, Result::outcome)
        .returns("0 errors, 1 warning\n", Result::err);
    project.tasks("a: {command: 'true', needs: nope}");
    assertThat(app.run("--check"))
        .returns(new Outcome.Exited(1), Result::outcome)
        .returns("1 error, 0 warnings\n", Result::err);
  }

  @Test
  void showEnvPrintsTheVariablesOfATaskOrOfExec() {
    project.tasks("a: {command: 'true', env: {OWN: one}}").write(".env", "FILE=two");
    assertThat(app.run("--show-env a").out()).contains("OWN").doesNotContain("FILE");
    assertThat(app.run("--dotenv --show-env --json").out())
        .startsWith("{")
        .contains("FILE")
        .doesNotContain("OWN");
  }

  @Test
  void docsArePrintedWithoutOutOrInADryRun() {
    project.tasks(TASKS);
    Result page = app.run("--docs");
    assertThat(page.out()).contains("echo building", "echo seeding");
    assertThat(app.run("--docs db").out()).contains("echo seeding").doesNotContain("echo building");
    assertThat(app.run("--docs --out A.md -n")).isEqualTo(page);
    assertThat(project.path("A.md")).doesNotExist();
  }

  @Test
  void docsReplaceOnlyWhatIsBetweenTheMarkers() {
    project
        .tasks(TASKS)
        .write("A.md", "intro\n<!-- jog:start -->\nstale text\n<!-- jog:end -->\noutro\n");
    Result stale = Result.noticed(1, "A.md is stale. Run this again without --check.\n");
    assertThat(app.run("--docs --out A.md --check")).isEqualTo(stale);
    assertThat(app.run("--docs --out A.md --check -n")).isEqualTo(stale);
    assertThat(app.run("--docs --out A.md")).isEqualTo(Result.noticed(0, "Wrote A.md\n"));
    assertThat(project.read("A.md"))
        .startsWith("intro\n")
        .contains("echo building")
        .doesNotContain("stale text")
        .endsWith("outro\n");
    assertThat(app.run("--docs --out A.md --check")).isEqualTo(Result.printed(""));
  }

  @Test
  void docsAskBeforeReplacingAFileWithoutMarkers() {
    project.tasks(TASKS).write("A.md", "mine");
    assertThat(app.onTerminal().replying("n").run("--docs --out A.md").outcome())
        .isEqualTo(Outcome.CANCELLED);
    assertThat(project.read("A.md")).isEqualTo("mine");
    assertThat(app.run("-qy --docs --out A.md")).isEqualTo(Result.printed(""));
    app.run("--docs --out New.md");
    assertThat(project.read("A.md")).isEqualTo(project.read("New.md"));
    assertThat(app.asked())
        .containsExactly(
            "A.md has no <!-- jog:start --> and <!-- jog:end --> lines. Replace all of it?");
  }

  @Test
  void docsCannotBeCheckedWithoutAFileOrWithALockedSource() {
    project.tasks(TASKS);
    assertThat(app.run("--docs --check"))
        .isEqualTo(refusal("`--docs --check` needs the file to compare with", "Add --out FILE."));
    addLockedSource();
    assertThat(app.run("--docs --check --out A.md"))
        .isEqualTo(
            refusal(
                "package-scripts.js: the page cannot be checked while this source is locked",
                "Run jog --trust first."));
  }

  @Test
  void initWritesWhatItsDryRunPrintsAndNeverOverwrites() {
    project.write("cbf.yml", "t: {options: {a: echo a}}");
    String text = app.run("--init -n").out();
    assertThat(project.path("jog.yml")).doesNotExist();
    assertThat(app.run("--init")).isEqualTo(Result.noticed(0, "Wrote jog.yml\n"));
    assertThat(project.read("jog.yml")).isEqualTo(text);
    assertThat(app.run("--init"))
        .isEqualTo(refusal("jog.yml: this file is there already", "jog never overwrites it."));
  }

  @Test
  void theHelpHasEveryFlagInItsSection() {
    String help = app.run("--help").out();
    assertThat(help)
        .startsWith(
            "jog: find a project's commands, and run them\n\n  jog                       Pick a task from the menu\n")
        .contains("\n\nLooking\n  -l, --list                List the tasks, all or below a name\n")
        .containsSubsequence(Stream.of(Flag.values()).map(Flag::usage).toList());
  }

  @Test
  void colourFollowsItsFlag() {
    assertThat(app.run("--color always -h").out()).contains("\033[");
    assertThat(app.run("--color never -h").out()).doesNotContain("\033[");
  }

  @Test
  void theManPageEscapesItsEntries() {
    assertThat(ManPage.lines("1.2"))
        .startsWith(".TH JOG 1 \"\" \"jog 1.2\"")
        .containsSequence(".TP", "\\fB\\&jog TASK [ARG...]\\fR")
        .containsSequence(".SS Looking", ".TP", "\\fB\\&\\-l, \\-\\-list\\fR")
        .containsSequence("\\fB\\&JOG_NO_CACHE\\fR", "\\&Turns cached plans off");
  }

  @Test
  void checkSaysWhichFilesOnlyTheirToolCanCheckInFull() {
    project.write("Makefile", "all:\n\ttrue\n");
    assertThat(app.run("--check").err()).contains("Not checked in full: Makefile.");
  }

  @Test
  void aFlagThatTheCommandIgnoresMayBeInvalid() {
    project.tasks("a: echo a");
    assertThat(app.run("--output nope --docs").out()).contains("### `a`");
    assertThat(app.run("--set x").out()).isEqualTo("a  echo a\n");
    assertThat(app.run("-j x").out()).isEqualTo("a  echo a\n");
  }
}
