package jog.core.exec.supervisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import jog.core.exec.output.OutputStyle;
import jog.core.exec.process.ChildProcess;
import jog.core.exec.process.Signal;
import jog.core.plan.PlanOptions;
import jog.core.plan.Step;
import jog.core.testing.FakeProcesses;
import jog.core.testing.SupervisedRun;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The state machine, on fake processes. */
class SupervisorTest {
  private static final PlanOptions KEEP_GOING =
      PlanOptions.DEFAULT.withConcurrency(new PlanOptions.Concurrency(0, true));

  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private SupervisedRun prepare(
      String tasks, PlanOptions options, boolean parallel, String... names) {
    return new SupervisedRun(
        SupervisedRun.planOf(project.tasks(tasks), options, parallel, names), project.host());
  }

  private SupervisedRun series(String tasks, String... names) {
    return prepare(tasks, PlanOptions.DEFAULT, false, names).start();
  }

  private SupervisedRun parallel(String tasks, String... names) {
    return prepare(tasks, PlanOptions.DEFAULT, true, names).start();
  }

  @Test
  void aSeriesEndsAtItsFirstFailure() {
    SupervisedRun run = series("a: exit 0\nb: exit 3\nc: exit 0", "a", "b", "c");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err())
        .isEqualTo("a $ exit 0\nb $ exit 3\n✓ a  done\n✗ b  failed (3)\n- c  not started\n");
  }

  @Test
  void aFailureStopsTheOtherJobsAndGivesTheStatus() {
    SupervisedRun run = parallel("a: serve\nb: test", "a", "b");
    FakeProcesses.Child a = run.next("a");
    run.next("b").exit(3);
    assertThat(run.status()).isEqualTo(3);
    assertThat(a.signals()).containsExactly(Signal.TERM);
    assertThat(run.err()).endsWith("■ a  stopped\n✗ b  failed (3)\n");
  }

  @Test
  void keepGoingFinishesTheOthersAndReportsTheEarliestFailure() {
    SupervisedRun run = prepare("a: one\nb: two", KEEP_GOING, true, "a", "b").start();
    FakeProcesses.Child a = run.next("a");
    run.next("b").exit(4);
    a.exit(5);
    assertThat(run.status()).isEqualTo(4);
    assertThat(a.signals()).isEmpty();
  }

  @Test
  void theLimitHoldsJobsBackUntilASlotIsFree() {
    PlanOptions two = PlanOptions.DEFAULT.withConcurrency(new PlanOptions.Concurrency(2, false));
    SupervisedRun run =
        prepare("a: one\nb: two\nc: exit 0", two, true, "a", "b", "c")
            .style(OutputStyle.PANES)
            .start();
    JobGroup group = run.panes().take().orElseThrow().group();
    run.next("a");
    FakeProcesses.Child b = run.next("b");
    assertThat(states(group)).containsExactly(JobState.RUNNING, JobState.RUNNING, JobState.WAITING);
    b.exit(0);
    assertThat(states(group).get(2)).isNotEqualTo(JobState.WAITING);
    group.close();
    assertThat(run.status()).isEqualTo(130);
  }

  @Test
  void aJobWaitsForThoseThatItComesAfterAndIsSkippedIfOneFails() {
    project.tasks("a: one\nb: exit 0\nc: two\nd: exit 0");
    Step.Group group =
        new Step.Group(List.of(job("a"), job("b", 0), job("c"), job("d", 1, 2)), 9, true);
    SupervisedRun run = new SupervisedRun(group, project.host()).start();
    FakeProcesses.Child a = run.next("a");
    run.next("c").exit(7);
    a.exit(0);
    assertThat(run.status()).isEqualTo(7);
    assertThat(run.processes().started()).containsExactly("a", "c", "b");
  }

  private Step.Group.Job job(String name, Integer... after) {
    return new Step.Group.Job(name, project.plan(name).step(), List.of(after));
  }

  @Test
  void aSharedDependencyRunsOnceAndAllWaitForIt() {
    SupervisedRun run =
        parallel(
            "install: slow\na: {needs: install, command: exit 0}\nb: {needs: install, command: exit 0}",
            "a",
            "b");
    run.next("install").exit(0);
    assertThat(run.status()).isZero();
    assertThat(run.processes().started()).containsExactly("install", "a", "b");
  }

  @Test
  void theJobThatRanAFailedDependencyIsTheOneThatFails() {
    SupervisedRun run =
        parallel(
            "install: slow\na: {needs: install, command: exit 0}\nb: {needs: install, command: exit 0}",
            "a",
            "b");
    run.next("install").exit(6);
    assertThat(run.status()).isEqualTo(6);
    assertThat(run.err()).isEqualTo("[a] install $ slow\n✗ a  failed (6)\n■ b  stopped\n");
  }

  @Test
  void aTaskDoesNotRunAfterAnIgnoredFailureOfItsDependency() {
    SupervisedRun run =
        series(
            "build: exit 3\ntry: {ignore-errors: true, series: [build]}\nship: {needs: build, command: exit 0}",
            "try",
            "ship");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.processes().started()).containsExactly("build");
    assertThat(run.err()).contains("jog: ship did not run: it needs build, which failed\n");
  }

  @Test
  void aCleanupSaysWhyItCannotRunAfterItsDependencyWasStopped() {
    SupervisedRun run =
        series(
            "setup: slow\nclean: {needs: setup, command: exit 0}\na: {needs: setup, command: exit 0, finally: clean}",
            "a");
    FakeProcesses.Child setup = run.next("setup").trapSignals();
    run.signal(Signal.TERM);
    setup.exit(0);
    assertThat(run.status()).isEqualTo(143);
    assertThat(run.err())
        .isEqualTo("setup $ slow\njog: clean did not run: it needs setup, which was stopped\n");
  }

  @Test
  void aCleanupRunsAfterASignalAndOnlyAFurtherOneStopsIt() {
    SupervisedRun run = series("a: {command: slow, finally: tidy}", "a");
    run.next("a");
    run.signal(Signal.INT);
    FakeProcesses.Child cleanup = run.next("a (finally)");
    assertThat(cleanup.signals()).isEmpty();
    run.signal(Signal.TERM);
    assertThat(run.status()).isEqualTo(143);
    assertThat(cleanup.signals()).containsExactly(Signal.TERM);
  }

  @Test
  void anotherJobsFailureDoesNotStopACleanup() {
    SupervisedRun run = parallel("b: slow\na: {command: exit 0, finally: tidy}", "b", "a");
    FakeProcesses.Child b = run.next("b");
    FakeProcesses.Child cleanup = run.next("a (finally)");
    b.exit(3);
    cleanup.exit(0);
    assertThat(run.status()).isEqualTo(3);
    assertThat(cleanup.signals()).isEmpty();
  }

  @Test
  void nothingStartsAfterASignalEvenWhereFailuresAreIgnored() {
    SupervisedRun run =
        series("a: slow\nb: exit 0\nall: {ignore-errors: true, series: [a, b]}", "all");
    FakeProcesses.Child a = run.next("a").trapSignals();
    run.signal(Signal.INT);
    a.exit(0);
    assertThat(run.status()).isEqualTo(130);
    assertThat(run.processes().started()).containsExactly("a");
  }

  @Test
  void aSignalBeforeTheStartRunsNothing() {
    SupervisedRun run =
        prepare("a: {command: exit 0, finally: exit 0}", PlanOptions.DEFAULT, false, "a");
    run.signal(Signal.HUP);
    assertThat(run.start().status()).isEqualTo(129);
    assertThat(run.processes().started()).isEmpty();
  }

  @Test
  void aLoneCommandKeepsItsOwnStatusAndItsBackgroundJobsAfterCtrlC() {
    SupervisedRun run = series("a: slow", "a");
    FakeProcesses.Child a = run.next("a").trapSignals();
    run.signal(Signal.INT);
    awaitSignal(a);
    a.leaveOrphan().exit(5);
    assertThat(run.status()).isEqualTo(5);
    assertThat(a.isTreeAlive()).isTrue();
  }

  /** The supervisor may not have registered the process yet, and then signals it a moment later. */
  private static void awaitSignal(FakeProcesses.Child child) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    while (child.signals().isEmpty() && System.nanoTime() < deadline) {
      Thread.onSpinWait();
    }
  }

  @ParameterizedTest
  @CsvSource({"0, true", "3, false"})
  void backgroundProcessesOutliveOnlyAGroupThatSucceeds(int status, boolean survives) {
    SupervisedRun run = series("a: daemon\nb: exit " + status, "a", "b");
    FakeProcesses.Child a = run.next("a").leaveOrphan();
    a.exit(0);
    assertThat(run.status()).isEqualTo(status);
    assertThat(a.isTreeAlive()).isEqualTo(survives);
  }

  @Test
  void aConditionOnAFileIsTestedAtItsTurn() {
    SupervisedRun run =
        series(
            """
        make: slow
        use: {when: {exists: made}, message: Using it, command: exit 0}
        other: {unless: {exists: made}, command: exit 9}
        all: {series: [make, use, other]}""",
            "all");
    FakeProcesses.Child make = run.next("make");
    project.write("made", "");
    make.exit(0);
    assertThat(run.status()).isZero();
    assertThat(run.err())
        .isEqualTo("make $ slow\nUsing it\nuse $ exit 0\nother skipped: not when made exists\n");
  }

  @Test
  void aProgramThatIsMissingFailsAsInAShell() {
    SupervisedRun run = series("a: missing", "a");
    assertThat(run.status()).isEqualTo(127);
    assertThat(run.err()).endsWith("jog: missing: command not found\n");
  }

  @Test
  void aVeryLongSeriesDoesNotOverflowTheStack() {
    Step steps = new Step.Series(Collections.nCopies(20_000, new Step.Skip("a", "why")));
    assertThat(new SupervisedRun(steps, project.host()).quiet().start().status()).isZero();
  }

  @Test
  void anExceptionOnAJobsThreadFailsThatJobAndLeavesNoOrphan() {
    SupervisedRun run = parallel("a: serve\nb: {ignore-errors: true, command: test}", "a", "b");
    FakeProcesses.Child a = run.next("a");
    FakeProcesses.Child b = run.next("b").trapSignals().leaveOrphan();
    b.listener().failed(new IllegalStateException("boom"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("[b] jog: error: jog failed: java.lang.IllegalStateException: boom\n")
        .endsWith("■ a  stopped\n✗ b  failed (2)\n")
        .doesNotContain("\tat ");
    assertThat(List.of(a, b)).noneMatch(ChildProcess::isTreeAlive);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "commandStarting",
        "streamsFor",
        "message",
        "jobStarted",
        "jobExited",
        "groupEnded"
      })
  void anExceptionInTheListenerIsAnErrorAndFailsTheRun(String event) {
    SupervisedRun run =
        prepare(
                "a: {message: hi, command: exit 0}\nb: exit 0",
                PlanOptions.DEFAULT,
                false,
                "a",
                "b")
            .wrappingListener(listener -> throwingOn(listener, event))
            .start();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("jog: error: jog failed: java.lang.IllegalStateException: " + event + "\n");
  }

  @Test
  void ifEvenTheReportFailsAllChildrenAreEnded() {
    SupervisedRun run =
        prepare("a: serve\nb: test", PlanOptions.DEFAULT, true, "a", "b")
            .wrappingListener(listener -> throwingOn(listener, "crashed"))
            .start();
    FakeProcesses.Child a = run.next("a").trapSignals();
    run.next("b").listener().failed(new IllegalStateException("boom"));
    assertThatThrownBy(run::status).hasRootCauseMessage("crashed");
    assertThat(a.isTreeAlive()).isFalse();
  }

  private static JobListener throwingOn(JobListener listener, String event) {
    return (JobListener)
        java.lang.reflect.Proxy.newProxyInstance(
            JobListener.class.getClassLoader(),
            new Class<?>[] {JobListener.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals(event)) {
                throw new IllegalStateException(event);
              }
              return method.invoke(listener, arguments);
            });
  }

  @Test
  void inAnInteractiveGroupAFailedJobStopsNoOtherAndCanBeRestarted() {
    SupervisedRun run =
        prepare("a: serve\nb: test", PlanOptions.DEFAULT, true, "a", "b")
            .style(OutputStyle.PANES)
            .start();
    JobGroup group = run.panes().take().orElseThrow().group();
    FakeProcesses.Child a = run.next("a");
    run.next("b").exit(3);
    assertThat(states(group)).containsExactly(JobState.RUNNING, JobState.FAILED);

    group.restart(1, Signal.TERM);
    run.next("b").exit(0);
    group.restart(0, Signal.KILL);
    run.next("a").exit(0);
    assertThat(a.signals()).containsExactly(Signal.KILL);
    group.close();
    assertThat(run.status()).isZero();
  }

  @Test
  void restartingAJobGivesThoseSkippedForItAnotherChance() {
    project.tasks("a: one\nb: two\nc: three");
    SupervisedRun run =
        new SupervisedRun(
                new Step.Group(List.of(job("a"), job("b", 0), job("c", 1)), 9, false),
                project.host())
            .style(OutputStyle.PANES)
            .start();
    JobGroup group = run.panes().take().orElseThrow().group();
    run.next("a").exit(1);
    assertThat(states(group)).containsExactly(JobState.FAILED, JobState.SKIPPED, JobState.SKIPPED);

    group.restart(0, Signal.TERM);
    group.stop(2, Signal.TERM);
    run.next("a").exit(0);
    FakeProcesses.Child b = run.next("b").trapSignals();
    group.stop(1, Signal.TERM);
    b.exit(0);
    assertThat(states(group))
        .containsExactly(JobState.SUCCEEDED, JobState.STOPPED, JobState.STOPPED);
    group.close();
    assertThat(run.status()).isEqualTo(130);
  }

  @Test
  void aSignalCancelsAnInteractiveGroupWhichEndsOnceItIsClosed() {
    SupervisedRun run =
        prepare("a: serve\nb: exit 0", PlanOptions.DEFAULT, true, "a", "b")
            .style(OutputStyle.PANES)
            .start();
    JobGroup group = run.panes().take().orElseThrow().group();
    FakeProcesses.Child a = run.next("a");
    assertThat(group.isCancelled()).isFalse();
    run.signal(Signal.HUP);
    assertThat(group.isCancelled()).isTrue();
    group.close();
    assertThat(run.status()).isEqualTo(129);
    assertThat(a.signals()).containsExactly(Signal.HUP);
  }

  private static List<JobState> states(JobGroup group) {
    return group.statuses().stream().map(JobStatus::state).toList();
  }
}
