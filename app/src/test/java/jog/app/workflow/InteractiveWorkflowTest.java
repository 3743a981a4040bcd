package jog.app.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jog.app.testing.TestApp;
import jog.core.exec.output.JobMonitor;
import jog.core.exec.output.OutputStyle;
import jog.core.exec.output.Pane;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.store.TrustStore;
import jog.core.task.TaskProblem;
import jog.core.testing.Refusals;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import jog.core.workflow.Outcome;
import jog.core.workflow.RunOptions;
import jog.tui.PaneViewer;
import jog.tui.UserInterface;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class InteractiveWorkflowTest {
  private final TestConsole terminal = TestConsole.terminal();
  private TestProject files;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    files =
        new TestProject(folder)
            .tasks(
                """
        a: 'true'
        b: exit 3
        ask: {variables: {v: "Which?"}, confirm: "Sure?", command: 'echo {{v}}'}
        both: {variables: {key: {secret: true}}, confirm: "Sure?", parallel: [a], command: 'echo {{key}} >seen'}""");
  }

  private static Request request(Project project, String name) {
    return Request.of(new Target(TestProject.task(project, name), List.of()), PlanOptions.DEFAULT);
  }

  private Outcome run(TestApp app, String name) {
    Project project = files.load();
    return new InteractiveWorkflow(app.context(terminal), RunOptions.DEFAULT)
        .run(project, request(project, name));
  }

  @Test
  void openQuestionsAreAskedAndTheBannerShowsHowToSkipThem() {
    TestApp app = new TestApp(files).replying("x", "y");
    assertThat(((Outcome.HandedOff) run(app, "ask")).script()).contains("'jog ask x $ echo x'");
    assertThat(app.asked()).containsExactly("Which?", "Sure?");
  }

  @Test
  void decliningCancels() {
    assertThat(run(new TestApp(files).replying("x", "n"), "ask")).isEqualTo(Outcome.CANCELLED);
  }

  @Test
  void theSecondJvmAsksNothingAgain() {
    Outcome first = run(new TestApp(files).replying("hunter2", "y"), "both");
    String state = ResumeState.serialize(((Outcome.NeedsSupervisor) first).request().orElseThrow());
    TestApp second = new TestApp(files).withoutLauncher().resuming(state);
    assertThat(run(second, "both")).isEqualTo(Outcome.SUCCESS);
    assertThat(second.asked()).isEmpty();
    assertThat(files.read("seen")).isEqualTo("hunter2\n");
  }

  @Test
  void theSecondJvmFindsThePicksAgainOrSaysThatOneHasGone() {
    Project project = files.load();
    List<Target> picks =
        List.of(
            new Target(TestProject.task(project, "b"), List.of()),
            new Target(TestProject.task(project, "a"), List.of()));
    Request.Work work = new Request.MultipleTasks(picks, true);
    ResumeState state =
        ResumeState.parse(ResumeState.serialize(new Request(work, PlanOptions.DEFAULT)));
    assertThat(state.pickedWork(project)).isEqualTo(work);
    assertThatThrownBy(() -> state.pickedWork(files.tasks("a: 'true'").load()))
        .hasMessage("`b` has just been removed");
  }

  @Test
  void aMenuAcceptsAnswersThatThePickDoesNotUse() {
    InteractiveWorkflow workflow =
        new InteractiveWorkflow(
            new TestApp(files).replying("a").context(terminal), RunOptions.DEFAULT);
    Outcome outcome =
        workflow.runFromMenu(
            files.load(), "", PlanOptions.DEFAULT.plusAnswers(Map.of("v", "1")), false);
    assertThat(((Outcome.HandedOff) outcome).script()).contains("'jog a $ true'");
  }

  @Test
  void aLockedSourceIsTrustedOnlyIfTheUserAgrees() {
    files.write("achefile.js", "");
    assertThat(Refusals.detailOf(() -> run(new TestApp(files).replying("n"), "achefile.js")))
        .isEqualTo(new TaskProblem.SourceLocked());
    Path file = files.path("achefile.js");
    assertThat(new TrustStore(files.host()).isTrusted(file, List.of(file))).isFalse();
    assertThat(run(new TestApp(files).replying("y"), "achefile.js")).isEqualTo(Outcome.SUCCESS);
    assertThat(new TrustStore(files.host()).isTrusted(file, List.of(file))).isTrue();
  }

  @Test
  void ifThePanesFailTheJobsAreStoppedAndTheFailureIsShown() {
    Project project = files.tasks("slow: sleep 99\nall: {parallel: [slow]}").load();
    Thread caller = Thread.currentThread();
    PaneViewer broken =
        new PaneViewer() {
          @Override
          public boolean canShowPanes() {
            return true;
          }

          @Override
          public Pane.Size paneSize(List<String> labels) {
            return Pane.Size.DEFAULT;
          }

          @Override
          public void show(JobMonitor monitor, Project project) {
            throw new IllegalStateException(
                "on the caller's thread: " + Thread.currentThread().equals(caller));
          }
        };
    AppContext plain = new TestApp(files).withoutLauncher().context(terminal);
    UserInterface ui =
        new UserInterface(
            plain.ui().picker(),
            plain.ui().prompter(),
            broken,
            plain.ui().editor(),
            plain.ui().rows());
    AppContext context =
        new AppContext(
            plain.console(), plain.input(), plain.signals(), ui, plain.launch(), plain.repeater());

    Outcome outcome =
        new InteractiveWorkflow(context, RunOptions.DEFAULT.withOutput(OutputStyle.PANES))
            .run(project, request(project, "all"));

    assertThat(outcome).isEqualTo(Outcome.CANCELLED);
    assertThat(terminal.err())
        .startsWith(
            "jog: error: jog failed: java.lang.IllegalStateException: on the caller's thread: true\n")
        .contains("■ slow  stopped");
  }

  @Test
  void expandedWordsKeepEmptyOnesAndAFailureIsRefused() {
    WordExpansion expansion = new WordExpansion(" $a ");
    assertThat(expansion.words(0, "first\0")).isEmpty();
    assertThat(expansion.words(0, "first\0a b\0\0")).containsExactly("a b", "");
    assertThatThrownBy(() -> expansion.words(2, "")).hasMessage("the shell could not expand `$a`");
  }
}
