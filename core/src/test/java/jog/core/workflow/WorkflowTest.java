package jog.core.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.exec.output.OutputStyle;
import jog.core.exec.process.SignalSource;
import jog.core.plan.DotenvOptions;
import jog.core.plan.PlanDraft;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.store.LastRun;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkflowTest {
  private final TestConsole console = TestConsole.piped();
  private TestProject files;
  private Project project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    files =
        new TestProject(folder)
            .tasks(
                """
        a: echo a
        two: {needs: a, command: echo two}
        both: {parallel: [a, two]}
        ask: {variables: {v: {default: d}, key: {secret: true, default: k}}, command: 'echo {{v}}'}
        sure: {confirm: "Really?", command: echo sure}""");
    project = files.load();
  }

  private Workflow workflow(boolean canHandOff, RunOptions options) {
    return new Workflow(
        new RunContext(console.console(), SignalSource.NONE, canHandOff, Optional.empty()),
        options);
  }

  private Request request(String name, PlanOptions options) {
    return Request.of(new Target(TestProject.task(project, name), List.of()), options);
  }

  private Outcome run(String name, RunOptions options) {
    return workflow(true, options).runWithoutPrompting(project, request(name, PlanOptions.DEFAULT));
  }

  private Optional<List<String>> lastRun() {
    return LastRun.read(files.host(), files.root()).map(LastRun::arguments);
  }

  private String script(Outcome outcome) {
    return ((Outcome.HandedOff) outcome).script();
  }

  @Test
  void aPlainPlanIsHandedOffAndRecordedWithoutItsSecrets() {
    assertThat(script(run("ask", RunOptions.DEFAULT))).endsWith("exec bash -c 'echo d'\n");
    assertThat(lastRun()).contains(List.of("ask", "d"));
    assertThat(console.err()).isEmpty();
  }

  @Test
  void aGroupNeedsASecondJvmWhichDoesTheRecording() {
    Outcome outcome = run("both", RunOptions.DEFAULT);
    assertThat(((Outcome.NeedsSupervisor) outcome).request().map(Request::label)).contains("both");
    assertThat(lastRun()).isEmpty();
    assertThatThrownBy(outcome::requireExitStatus).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void withNoLauncherThePlanRunsHere() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RunContext context =
        new RunContext(
            console.console().capturing(out), SignalSource.NONE, false, Optional.empty());
    RunOptions timed =
        new RunOptions(RunOptions.DEFAULT.mode(), true, true, false, Optional.empty(), false);
    assertThat(
            new Workflow(context, timed)
                .runWithoutPrompting(project, request("two", PlanOptions.DEFAULT)))
        .isEqualTo(Outcome.SUCCESS);
    assertThat(out.toString(UTF_8)).isEqualTo("a\ntwo\n");
    assertThat(console.err()).matches("took [0-9.]+m?s\n");
  }

  @Test
  void aDryRunShowsOpenQuestionsAndRecordsNothing() {
    assertThat(run("sure", RunOptions.DEFAULT.withDryRun(true))).isEqualTo(Outcome.SUCCESS);
    assertThat(console.out())
        .isEqualTo("sure  jog.yml:6\nask  Really? (yes or no)\nin   .\n$ echo sure\n");
    assertThat(lastRun()).isEmpty();
  }

  @Test
  void aConfirmationNeedsYes() {
    assertThatThrownBy(() -> run("sure", RunOptions.DEFAULT))
        .hasMessage("there is no terminal to ask on: Really?");
    assertThat(run("sure", RunOptions.DEFAULT.withAssumeYes(true)))
        .isInstanceOf(Outcome.HandedOff.class);
  }

  @Test
  void aJogThatATaskCalledIsNotTheLastRun() {
    project = files.env("JOG_CALLERS", "abc").load();
    assertThat(run("a", RunOptions.DEFAULT)).isInstanceOf(Outcome.HandedOff.class);
    assertThat(lastRun()).isEmpty();
  }

  @Test
  void anAnswerThatThePlanDoesNotUseIsNotRecorded() {
    PlanOptions options =
        PlanOptions.DEFAULT.plusAnswers(Map.of("key", "hunter2")).allowingUnusedAnswers();
    workflow(true, RunOptions.DEFAULT).runWithoutPrompting(project, request("two", options));
    assertThat(lastRun()).contains(List.of("two"));
  }

  @Test
  void aPickSaysHowToTypeIt() {
    Workflow workflow = workflow(true, RunOptions.DEFAULT);
    Outcome single =
        workflow.execute(
            workflow.plan(project, request("a", PlanOptions.DEFAULT)),
            RequestOrigin.PICKED_FROM_MENU,
            Optional.empty());
    assertThat(script(single)).contains("'jog a $ echo a'");
    assertThat(console.err()).isEmpty();
    workflow.execute(
        workflow.plan(project, request("two", PlanOptions.DEFAULT)),
        RequestOrigin.PICKED_FROM_MENU,
        Optional.empty());
    assertThat(console.err()).isEqualTo("jog two\n");
  }

  @Test
  void loadedFilesAreNamedForATaskButNotForAProgram() {
    files.write(".env", "A=1");
    PlanOptions dotenv =
        PlanOptions.DEFAULT.withDotenv(
            new DotenvOptions(true, Optional.empty(), List.of(), Map.of()));
    workflow(true, RunOptions.DEFAULT)
        .runWithoutPrompting(project, new Request(Request.Program.of(List.of("env")), dotenv));
    assertThat(console.err()).isEmpty();
    workflow(true, RunOptions.DEFAULT).runWithoutPrompting(project, request("a", dotenv));
    assertThat(console.err()).isEqualTo("loaded .env\n");
  }

  @Test
  void panesAreTheDefaultOnlyForConcurrentPicks() {
    Workflow plain = workflow(false, RunOptions.DEFAULT);
    PlanDraft both = plain.plan(project, request("both", PlanOptions.DEFAULT));
    assertThat(plain.wantsPanes(both, RequestOrigin.PICKED_FROM_MENU)).isTrue();
    assertThat(plain.wantsPanes(both, RequestOrigin.TYPED)).isFalse();
    assertThat(
            plain.wantsPanes(
                plain.plan(project, request("two", PlanOptions.DEFAULT)),
                RequestOrigin.PICKED_FROM_MENU))
        .isFalse();
    assertThat(
            workflow(false, RunOptions.DEFAULT.withOutput(OutputStyle.RAW))
                .wantsPanes(both, RequestOrigin.PICKED_FROM_MENU))
        .isFalse();
    assertThat(workflow(true, RunOptions.DEFAULT).wantsPanes(both, RequestOrigin.PICKED_FROM_MENU))
        .isFalse();
  }
}
