package jog.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.app.testing.TestApp;
import jog.app.testing.TestApp.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest extends HandlerTestBase {
  private static final String FILE_NAMES = "<files>";

  @BeforeEach
  void addTasks() {
    project.tasks(TASKS);
  }

  private List<String> candidates(String line) {
    return app.run(("--complete " + line).strip())
        .out()
        .lines()
        .map(row -> row.isEmpty() ? FILE_NAMES : row.split("\t")[0])
        .toList();
  }

  @Test
  void offersTasksAliasesProjectsAndFlagsFirst() {
    app.run("--add-project shop");
    assertThat(app.run("--complete").out())
        .startsWith("build\tCompile\nb\tCompile\n")
        .contains("--json\tList them as JSON\n");
    assertThat(candidates(""))
        .startsWith("build", "b", "deploy", "db:seed", "db:wipe", "@shop", "--list");
    assertThat(candidates("-s build")).isEqualTo(candidates(""));
    assertThat(candidates("--remove-project")).containsExactly("shop");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      db             | seed wipe
      deploy         | eu us
      deploy eu      | <files>
      build          | <files>
      build --color  | <files>
      -s build --    | <files>
      -e             | <files>
      --script a.js  | <files>
      -f             | <files>
      -C             | <files>
      -j             | ''
      --color        | auto always never
      --completion   | bash zsh fish
      --mode         | development production test
      --output       | prefix group raw panes
      --set          | region=eu region=us tag=
      --hide         | build b deploy db:seed db:wipe
      --unset        | shell repl-shell package-manager dotenv keymap mouse skip-sources
      --nope         | ''
      """)
  void offersWhatMayComeNext(String line, String expected) {
    assertThat(candidates(line)).containsExactlyInAnyOrderElementsOf(TestApp.split(expected));
  }

  @Test
  void offersSourcesSettingsAndSavedScripts() {
    project.write("s.yml", "tools: {options: {a: b}}");
    app.run("--save s.yml");
    assertThat(candidates("--print")).containsExactly("tools");
    assertThat(candidates("--from")).startsWith("jog", "npm");
    assertThat(candidates("--setting"))
        .startsWith("shell=")
        .endsWith("keymap=emacs", "keymap=vi", "mouse=true", "mouse=false", "skip-sources=");
  }

  @Test
  void offersMembersAndTheirTasks() {
    addWorkspace();
    assertThat(candidates("-w")).containsExactlyInAnyOrder("core", "web");
    assertThat(candidates("-w web")).startsWith("build", "serve", "--list");
  }

  @Test
  void leavesOutNamesWithControlCharacters() {
    project.write("package.json", "{\"scripts\": {\"a\\u001bb\": \"x\", \"plain\": \"x\"}}");
    assertThat(candidates("--from npm")).startsWith("plain", "--list");
  }

  @Test
  void neverEvaluatesALockedSource() {
    addLockedSource();
    project
        .write("bin/node", "#!/bin/sh\n: >" + project.path("ran"))
        .env("PATH", project.path("bin").toString());
    candidates("--from nps hidden");
    assertThat(project.path("ran")).doesNotExist();
  }

  @Test
  void linesThatMayHoldAnswersAreNotCached() {
    Path cached = enablePlanCache();
    candidates("deploy secret");
    candidates("--set=tag=secret");
    assertThat(cached).doesNotExist();
    candidates("deploy");
    assertThat(cached).content().contains("eu\tWhere?");
  }

  @Test
  void printsTheScriptForAKnownShell() {
    Result script = app.run("--completion fish");
    assertThat(script.out()).contains("complete ", "--complete");
    assertThat(app.run("--completion csh"))
        .isEqualTo(refusal("`--completion` takes bash, zsh or fish", ""));
  }
}
