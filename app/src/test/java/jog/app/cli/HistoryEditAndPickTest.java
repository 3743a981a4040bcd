package jog.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import jog.app.testing.TestApp;
import jog.app.testing.TestApp.Result;
import jog.app.workflow.ResumeState;
import jog.core.store.PastRuns;
import jog.core.workflow.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryEditAndPickTest extends HandlerTestBase {
  @BeforeEach
  void addTasks() {
    project.tasks(
        """
        a: echo a
        ship: {confirm: 'Sure?', variables: {key: {secret: true}, region: {}}, command: 'ship {{region}} {{key}}'}
        both: {parallel: [a]}
        tidy: {command: echo x, finally: echo y}
        db: {options: {up: migrate}}""");
  }

  private TestApp jog() {
    return new TestApp(project);
  }

  /** The project is not the JVM's own folder, so a picked line names it. */
  private String picked(String flags) {
    return "jog -C " + project.root() + " " + flags + "\n";
  }

  @Test
  void theHistoryHasRunsWithTheirAnswersButNoSecretAndNoDryRun() {
    assertThat(jog().run("--history"))
        .isEqualTo(Result.noticed(0, "Nothing has run in this project yet.\n"));
    jog().run("-y --set key=hunter2 ship eu").script();
    jog().run("-n a");
    assertThat(jog().run("--history").out())
        .matches("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d +jog ship eu\n");
    assertThat(PastRuns.read(project.host(), project.root()).all().get(0).answers())
        .isEqualTo(Map.of("ship.region", "eu"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"-s,push hunter2,a", "-p,a,push 'hunter2 x'", "-r,push,hunter2"})
  void anAnswerNamedLikeASecretStaysOutOfTheHistoryOfSeveralTasks(String words) {
    String push = "push: {variables: {token: {}}, command: 'true {{token}}'}";
    project
        .env("PATH", "/usr/bin:/bin")
        .tasks("a: 'true'\n" + push)
        .write("package.json", "{\"workspaces\": [\"web\"]}")
        .write("web/package.json", "{\"name\": \"web\"}")
        .write("web/jog.yml", "options:\n  " + push);
    jog().withoutLauncher().run(List.of(words.split(",")));
    assertThat(PastRuns.read(project.host(), project.root()).all())
        .singleElement()
        .asString()
        .contains("push")
        .doesNotContain("hunter2");
  }

  @Test
  void aRepeatAsksForSecretsAndConfirmationsAgain() {
    jog().run("-y --set key=hunter2 ship eu").script();
    TestApp app = jog().onTerminal().replying("0", "new", "y");
    assertThat(app.run("--history").script()).contains("ship eu", "new").doesNotContain("hunter2");
    assertThat(app.asked()).containsExactly("history", "key", "Sure?");
  }

  @Test
  void aRepeatThatNeedsTheSupervisorIsResumedWithoutAsking() {
    project.env("PATH", "/usr/bin:/bin");
    jog().withoutLauncher().run("tidy b");
    Outcome restart = jog().onTerminal().replying("0").run("--history").outcome();
    TestApp second =
        jog()
            .onTerminal()
            .withoutLauncher()
            .resuming(ResumeState.serialize((Outcome.NeedsSupervisor) restart));
    assertThat(second.run("--history").outcome()).isEqualTo(Outcome.SUCCESS);
    assertThat(second.asked()).isEmpty();
    assertThat(jog().run("--history").out().lines())
        .hasSize(2)
        .allMatch(line -> line.matches(".*✓ +jog tidy -- b"));
  }

  @Test
  void pickAsksOnlyWhatTheLineCanHoldAndRunsNothing() {
    TestApp app = jog().onTerminal().replying("ship", "it's");
    assertThat(app.run("--color never --pick --time").outcome())
        .isInstanceOf(Outcome.NeedsSupervisor.class);
    assertThat(app.withoutLauncher().run("--color never --pick --time").out())
        .isEqualTo(picked("--time ship 'it'\\''s'"));
    assertThat(app.asked()).containsExactly("menu:", "region");
    assertThat(jog().run("--history").out()).isEmpty();
  }

  @Test
  void pickTakesANameTooAndDropsAGivenSecret() {
    assertThat(jog().run("--pick -n --set key=hunter2 ship eu x"))
        .isEqualTo(Result.printed(picked("-n ship eu -- x")));
  }

  @ParameterizedTest
  @CsvSource({
    "--pick,has no terminal",
    "--pick db,has no terminal",
    "--pick -l,cannot be used with --list",
    "--pick --trust,cannot be used with --trust"
  })
  void pickPrintsNothingButALine(String line, String error) {
    Result result = jog().run(line);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(error);
  }

  @ParameterizedTest
  @CsvSource({
    "ship,3,jog.yml",
    "db,6,jog.yml",
    "db up,6,jog.yml",
    "web#dev,2,web/package.json",
    "'',1,jog.yml"
  })
  void editOpensTheDefinition(String name, int line, String file) {
    project
        .env("EDITOR", "/bin/echo")
        .write("web/package.json", "{\"scripts\":\n{\"dev\": \"x\"}}");
    assertThat(jog().run(("--edit " + name).strip()).script())
        .contains("/bin/echo +" + line + " " + project.path(file));
  }

  @Test
  void pickReportsABrokenFile() {
    project.write("jog.yml", "options: [\n");
    assertThat(jog().onTerminal().run("--color never --pick").err())
        .startsWith("jog: error: jog.yml:");
  }

  @Test
  void editRefusesAnUnknownNameAndGoesToABrokenFilesError() {
    project.env("EDITOR", "/bin/echo");
    assertThat(jog().run("--edit shp").err()).contains("there is no task `shp`");
    project.write("jog.yml", "options:\n  a: b\n  c: [\n");
    assertThat(jog().run("-n --edit").out()).matches("\\$ /bin/echo \\+[34] .*jog.yml\n");
  }
}
