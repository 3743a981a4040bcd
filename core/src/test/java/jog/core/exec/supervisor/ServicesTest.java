package jog.core.exec.supervisor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.exec.output.OutputStyle;
import jog.core.exec.process.ChildStreams;
import jog.core.exec.process.ProcessListener;
import jog.core.exec.process.Signal;
import jog.core.plan.PlanOptions;
import jog.core.testing.FakeProcesses.Child;
import jog.core.testing.SupervisedRun;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class ServicesTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private SupervisedRun run(String name) {
    return new SupervisedRun(project.plan(name).step(), project.host()).start();
  }

  private SupervisedRun prepare(
      PlanOptions.Concurrency concurrency, boolean parallel, String... names) {
    return new SupervisedRun(
        SupervisedRun.planOf(
            project, PlanOptions.DEFAULT.withConcurrency(concurrency), parallel, names),
        project.host());
  }

  private static void print(Child child, String text) {
    child.print(ProcessListener.Channel.STDOUT, text);
  }

  private static void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      assertThat(Thread.interrupted()).isFalse();
      LockSupport.parkNanos(1_000_000);
    }
  }

  @Test
  void aDependentStartsOnceTheServiceIsReadyAndGivesTheStatus() {
    project.tasks(
        "db: {command: serve, service: {log: accepting}}\ntest: {needs: db, command: work}");
    SupervisedRun run = run("test");
    Child db = run.next("db");
    print(db, "booting\n");
    await(() -> run.err().contains("[db] waiting until it prints `accepting`"));
    assertThat(run.processes().started()).containsExactly("db");

    print(db, "now accep");
    print(db, "ting");
    Child test = run.next("test");
    assertThat(db.signals()).isEmpty();
    assertThat(db.streams().input()).isEqualTo(ChildStreams.Input.OPEN);
    assertThat(test.streams().inheritsInput()).isTrue();
    test.exit(7);
    assertThat(run.status()).isEqualTo(7);
    assertThat(db.signals()).containsExactly(Signal.TERM);
  }

  @Test
  void servicesStopAfterTheirDependentsAndBeforeUnrelatedWorkEnds() {
    project.tasks(
        """
        db: {command: serve, service: true}
        api: {needs: db, command: serve, service: true}
        test: {needs: api, command: work}
        ci: {series: [test, report]}
        report: work
        """);
    SupervisedRun run = run("ci");
    Child db = run.next("db");
    Child api = run.next("api").trapSignals();
    run.next("test").exit(0);
    Child report = run.next("report");
    await(() -> !api.signals().isEmpty());
    assertThat(db.signals()).isEmpty();
    api.exit(0);
    await(() -> !db.isRunning());
    report.exit(0);
    assertThat(run.status()).isZero();
  }

  @Test
  void aServiceThatIsNeededTwiceStaysUpInBetween() {
    project.tasks(
        "db: {command: serve, service: true}\na: {needs: db, command: exit 0}\nb: work\nc: {needs: db, command: work}");
    SupervisedRun run =
        prepare(new PlanOptions.Concurrency(0, false), false, "a", "b", "c").start();
    Child db = run.next("db");
    run.next("b").exit(0);
    Child c = run.next("c");
    assertThat(db.signals()).isEmpty();
    c.exit(0);
    assertThat(run.status()).isZero();
    assertThat(run.processes().started()).containsExactly("db", "a", "b", "c");
  }

  @Test
  void aCleanupStillHasItsServiceAfterCtrlC() {
    project.tasks(
        "db: {command: serve, service: true}\ntest: {needs: db, command: work, finally: dump}");
    SupervisedRun run = run("test");
    Child db = run.next("db");
    run.next("test");
    run.signal(Signal.INT);
    Child cleanup = run.next("test (finally)");
    assertThat(db.signals()).isEmpty();
    cleanup.exit(0);
    assertThat(run.status()).isEqualTo(130);
    assertThat(db.signals()).containsExactly(Signal.TERM);
  }

  @Test
  void aNamedServiceTakesNoSlotAndRunsUntilASignal() {
    project.tasks("web: {command: serve, service: {log: up}}\na: work");
    SupervisedRun run = prepare(new PlanOptions.Concurrency(1, false), true, "web", "a").start();
    Child a = run.next("a");
    Child web = run.next("web");
    a.exit(0);
    print(web, "up\n");
    await(() -> run.err().contains("jog: up: web; Ctrl-C stops it"));
    assertThat(web.signals()).isEmpty();
    run.signal(Signal.INT);
    assertThat(run.status()).isEqualTo(130);
    assertThat(web.isRunning()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0,1", "5,5"})
  void aServiceThatEndsFirstFailsTheRunWithItsLastLines(int exit, int status) {
    project.tasks("db: {command: serve, service: {log: never}}\ntest: {needs: db, command: work}");
    SupervisedRun run =
        new SupervisedRun(project.plan("test").step(), project.host()).quiet().start();
    Child db = run.next("db");
    print(db, "no \033[31mdisk\033[0m\n");
    db.exit(exit);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err())
        .contains("jog.yml:2", "db exited with " + exit + " before it was ready")
        .endsWith("── the last lines of db ──\nno disk\n");
    assertThat(run.processes().started()).containsExactly("db");
  }

  @Test
  void aTimeoutEndsTheServiceAndItsProbe() {
    project.tasks(
        "db: {command: serve, service: {command: hang, timeout: 500ms}}\ntest: {needs: db, command: work}");
    SupervisedRun run = run("test");
    Child db = run.next("db");
    Child probe = run.next("db (probe)");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains("db was not ready within 500ms: jog waited until `hang` succeeds");
    assertThat(db.isRunning()).isFalse();
    assertThat(probe.signals()).contains(Signal.KILL);
  }

  @Test
  void aProbeIsRepeatedUntilItPassesAndNeverAfter() {
    project.tasks(
        "db: {command: serve, service: {command: ask}}\ntest: {needs: db, command: work}");
    SupervisedRun run = run("test");
    run.next("db");
    Child missing = run.next("db (probe)");
    print(missing, "ask: not found\n");
    missing.exit(127);
    run.next("db (probe)").exit(1);
    run.next("db (probe)").exit(0);
    run.next("test").exit(0);
    assertThat(run.status()).isZero();
    assertThat(run.processes().started()).filteredOn("db (probe)"::equals).hasSize(3);
    assertThat(run.err()).contains("waiting until `ask` succeeds (ask: not found)");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aCrashAfterReadyStopsTheDependent() {
    project.tasks("db: {command: serve, service: true}\ntest: {needs: db, command: work}");
    SupervisedRun run = run("test");
    Child db = run.next("db");
    Child test = run.next("test");
    db.exit(9);
    assertThat(run.status()).isEqualTo(9);
    assertThat(test.signals()).containsExactly(Signal.TERM);
  }

  @Test
  void underKeepGoingACrashStopsOnlyItsDependents() {
    project.tasks(
        "db: {command: serve, service: true}\ntest: {needs: db, command: work}\nlint: work");
    SupervisedRun run = prepare(new PlanOptions.Concurrency(0, true), true, "lint", "test").start();
    Child lint = run.next("lint");
    Child db = run.next("db");
    Child test = run.next("test");
    db.exit(9);
    await(() -> !test.isRunning());
    assertThat(lint.signals()).isEmpty();
    lint.exit(0);
    assertThat(run.status()).isEqualTo(9);
  }

  @Test
  void aCrashRestartsItAndANewDependentWaits() {
    project.tasks(
        """
        api: {series: [serve], service: {log: up, restart: true}}
        serve: serve
        a: {needs: api, command: work}
        b: {needs: api, command: work}
        ci: {series: [a, b]}
        """);
    SupervisedRun run = run("ci");
    Child first = run.next("serve").leaveOrphan();
    print(first, "up\n");
    Child a = run.next("a");
    first.exit(3);
    a.exit(0);
    run.next("serve").exit(4);
    print(run.next("serve"), "up\n");
    run.next("b").exit(0);
    assertThat(run.status()).isZero();
    assertThat(first.isTreeAlive()).isFalse();
    assertThat(run.err())
        .contains(
            "exited with 3; restart 1 after a 250ms pause",
            "exited with 4; restart 2 after a 500ms pause");
  }

  @Test
  void aReusedServiceIsNeitherStartedNorStoppedAndNeedsNothing() {
    project.tasks(
        """
        build: work
        db: {needs: build, command: serve, finally: clean, service: {command: exit 0, reuse: true, stop: halt}}
        test: {needs: db, command: exit 0}
        """);
    SupervisedRun run = run("test");
    assertThat(run.status()).isZero();
    assertThat(run.processes().started()).containsExactly("db (probe)", "test");
    assertThat(run.err()).contains("[db] reused");
    assertThat(run("db").status()).isZero();
  }

  @Test
  void aDetachedServiceIsStoppedByItsCommandAndThenCleanedUp() {
    project.tasks(
        "db: {command: exit 0, finally: exit 0, service: {command: ask, stop: exit 3}}\ntest: {needs: db, command: exit 0}");
    SupervisedRun run = run("test");
    run.next("db (probe)").exit(0);
    assertThat(run.status()).isZero();
    assertThat(run.processes().started())
        .containsExactly("db", "db (probe)", "test", "db (stop)", "db (finally)");
    assertThat(run.err()).contains("the `stop` command of db exited with 3");
  }

  @Test
  void withStopAndNoProbeItIsReadyWhenItHasDetached() {
    project.tasks("db: {command: up, service: {stop: exit 0}}\ntest: {needs: db, command: exit 0}");
    SupervisedRun run = run("test");
    run.next("db").exit(2);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.processes().started()).containsExactly("db", "db (stop)");

    SupervisedRun second = run("test");
    second.next("db").exit(0);
    assertThat(second.status()).isZero();
    assertThat(second.processes().started()).containsExactly("db", "test", "db (stop)");
  }

  @Test
  void aFurtherSignalEndsAStopCommandThatHangs() {
    project.tasks("db: {command: exit 0, service: {stop: hang}}\ntest: {needs: db, command: work}");
    SupervisedRun run = run("test");
    run.next("test");
    run.signal(Signal.INT);
    Child stop = run.next("db (stop)");
    await(
        () -> {
          run.signal(Signal.INT);
          return !stop.isRunning();
        });
    assertThat(run.status()).isEqualTo(130);
  }

  @Test
  void panesListTheServicesAndBringThemBackForARestart() {
    project.tasks("db: {command: serve, service: {log: up}}\ntest: {needs: db, command: work}");
    SupervisedRun run =
        new SupervisedRun(project.plan("test").step(), project.host())
            .style(OutputStyle.PANES)
            .start();
    JobGroup group = run.panes().take().orElseThrow().group();
    Supplier<String> states =
        () ->
            group.statuses().stream()
                .map(job -> job.label() + " " + job.state())
                .toList()
                .toString();
    for (int round = 0; round < 2; round++) {
      Child db = run.next("db");
      assertThat(states.get()).isEqualTo("[test WAITING, db STARTING]");
      print(db, "up\n");
      Child test = run.next("test");
      assertThat(states.get()).isEqualTo("[test RUNNING, db READY]");
      test.exit(0);
      await(() -> states.get().equals("[test SUCCEEDED, db STOPPED]"));
      if (round == 0) {
        group.restart(0, Signal.TERM);
      }
    }
    group.close();
    assertThat(run.status()).isZero();
  }

  @Test
  void inPanesACrashStopsNothingAndAKeyRestartsTheService() {
    project.tasks(
        "db: {command: serve, service: true}\napi: {needs: db, command: serve, service: true}\ndev: {parallel: [api]}");
    SupervisedRun run =
        new SupervisedRun(project.plan("dev").step(), project.host())
            .style(OutputStyle.PANES)
            .start();
    JobGroup group = run.panes().take().orElseThrow().group();
    Child db = run.next("db");
    Child api = run.next("api");
    db.exit(4);
    await(() -> group.statuses().get(1).state() == JobState.FAILED);
    assertThat(api.signals()).isEmpty();

    group.restart(0, Signal.TERM);
    Child secondDb = run.next("db");
    Child secondApi = run.next("api");
    group.close();
    assertThat(run.status()).isEqualTo(130);
    assertThat(List.of(api, secondApi, secondDb)).noneMatch(Child::isRunning);
  }

  @ParameterizedTest
  @CsvSource({
    "esbuild --watch, 0, true",
    "esbuild --watch, 1, false",
    "esbuild, 0, false",
    "jest --watchAll=false, 0, false"
  })
  void aWatcherThatEndsAtOnceGetsAHint(String command, int status, boolean hints) {
    project.tasks("a: " + command + "\nb: exit 0");
    SupervisedRun run = prepare(new PlanOptions.Concurrency(0, true), true, "a", "b").start();
    run.next("a").exit(status);
    run.status();
    assertThat(run.err().contains("--keep-input")).isEqualTo(hints);
  }

  /** In random graphs, a service starts once, and is up from before its dependents until after. */
  @Test
  void servicesOutliveTheirDependentsInAnyGraph() {
    Random random = new Random(29);
    int dependentsChecked = 0;
    for (int graph = 0; graph < 150; graph++) {
      List<Set<Integer>> needs = new ArrayList<>();
      Set<Integer> services = new HashSet<>();
      StringBuilder yaml = new StringBuilder("all: {parallel: [t5, t6, t7], command: exit 0}\n");
      for (int task = 0; task < 8; task++) {
        List<String> names = new ArrayList<>();
        Set<Integer> closure = new HashSet<>();
        for (int other = 0; other < task; other++) {
          if (random.nextInt(3) == 0) {
            names.add("t" + other);
            closure.add(other);
            closure.addAll(needs.get(other));
          }
        }
        needs.add(closure);
        boolean isService = random.nextInt(5) < 2 && services.add(task);
        String command =
            isService ? "serve, service: true" : "exit " + (random.nextInt(8) == 0 ? 3 : 0);
        yaml.append("t%d: {needs: %s, command: %s}\n".formatted(task, names, command));
      }
      project.tasks(yaml.toString());
      SupervisedRun run =
          prepare(
                  new PlanOptions.Concurrency(random.nextInt(3), random.nextBoolean()),
                  false,
                  "all")
              .start();
      int status = run.status();

      List<String> started = run.processes().started();
      String log = run.err();
      assertThat(started).as(yaml.toString()).doesNotHaveDuplicates();
      assertThat(status == 0).as(yaml + log).isEqualTo(started.contains("all"));
      for (int task = 0; task < 8; task++) {
        for (int service : needs.get(task)) {
          if (services.contains(service) && started.contains("t" + task)) {
            dependentsChecked++;
            int end =
                services.contains(task)
                    ? position(log, "t" + task + "\\] +stopping")
                    : position(log, "t" + task + "\\]? +\\$");
            assertThat(position(log, "t" + service + "\\] +ready"))
                .as(yaml + log)
                .isLessThan(position(log, "t" + task + "\\]? +\\$"));
            assertThat(position(log, "t" + service + "\\] +stopping"))
                .as(yaml + log)
                .isGreaterThan(end);
          }
        }
      }
    }
    assertThat(dependentsChecked).isGreaterThan(300);
  }

  private static int position(String log, String regex) {
    Matcher matcher = Pattern.compile(regex).matcher(log);
    assertThat(matcher.find()).as(regex + " in " + log).isTrue();
    return matcher.start();
  }
}
