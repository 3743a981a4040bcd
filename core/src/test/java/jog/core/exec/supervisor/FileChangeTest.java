package jog.core.exec.supervisor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import jog.core.exec.output.ConsoleJobListener;
import jog.core.exec.process.CancellationToken;
import jog.core.exec.process.Signal;
import jog.core.host.BackgroundTask;
import jog.core.plan.Plan;
import jog.core.report.RunMessages;
import jog.core.testing.FakeProcesses;
import jog.core.testing.FakeProcesses.Child;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a supervisor that is watching restarts. */
@Timeout(60)
class FileChangeTest {
  private final FakeProcesses processes = new FakeProcesses();
  private final CancellationToken signals = new CancellationToken();
  private final Semaphore planEnds = new Semaphore(0);
  private TestProject project;
  private Plan plan;
  private Supervisor supervisor;
  private BackgroundTask run;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  @AfterEach
  void endRun() {
    signals.cancel(Signal.TERM);
    run.join();
  }

  private void watch(String name, String tasks) {
    plan = project.tasks(tasks).plan(name);
    JobListener listener =
        new ConsoleJobListener(
            project.host(),
            TestConsole.piped().console(),
            new RunMessages(true, ""),
            Optional.empty(),
            Optional.empty());
    supervisor = new Supervisor(plan.step(), project.host(), processes, listener, false);
    supervisor.watch(status -> planEnds.release());
    run = BackgroundTask.start(() -> supervisor.run(signals));
  }

  private void change(String glob) {
    supervisor.rerun(
        plan.step(),
        plan.watchGlobs().stream()
            .filter(it -> it.written().equals(glob))
            .collect(Collectors.toSet()));
  }

  @Test
  void aNeededServiceStaysUpWhileItsDependentRunsAgain() throws Exception {
    watch(
        "test",
        "seed: exit 0\ndb: {needs: seed, command: serve, service: true}\ntest: {needs: db, command: exit 0}");
    Child db = processes.next("db");
    planEnds.acquire();
    change("");
    planEnds.acquire();
    assertThat(processes.started()).containsExactly("seed", "db", "test", "test");
    assertThat(db.signals()).isEmpty();
  }

  @Test
  void onlyTheServiceWhoseFilesChangedRestarts() throws Exception {
    watch(
        "dev",
        """
        db: {command: serve, service: true}
        build: {command: exit 0, watch: lib}
        api: {needs: [db, build], command: serve, service: true, watch: api}
        web: {needs: api, command: serve, service: true, watch: web}
        dev: {parallel: [db, api, web]}
        """);
    processes.next("db");
    Child api = processes.next("api");
    processes.next("web");
    planEnds.acquire();
    for (String glob : List.of("api", "lib", "web")) {
      change(glob);
      planEnds.acquire();
    }
    assertThat(processes.started())
        .containsExactly("db", "build", "api", "web", "api", "build", "api", "web");
    assertThat(api.signals()).containsExactly(Signal.TERM);
  }

  @Test
  void withoutGlobsTheServiceThatWasAskedForRestarts() throws Exception {
    watch(
        "dev",
        "db: {command: serve, service: true}\napi: {needs: db, command: serve, service: true}\ndev: {parallel: [db, api]}");
    planEnds.acquire();
    change("");
    planEnds.acquire();
    assertThat(processes.started()).containsExactly("db", "api", "api");
  }

  @Test
  void aJobWhoseFilesDidNotChangeRunsOn() {
    watch(
        "dev",
        "a: {command: work, watch: a}\nb: {command: work, watch: b}\ndev: {parallel: [a, b]}");
    Child a = processes.next("a").leaveOrphan();
    Child b = processes.next("b");
    a.exit(0);
    change("a");
    Child second = processes.next("a");
    change("a");
    processes.next("a");
    assertThat(List.of(a, second)).noneMatch(Child::isTreeAlive);
    assertThat(b.signals()).isEmpty();
  }

  @Test
  void aDependencyRunsAgainUnlessItsOwnGlobsSayOtherwise() throws Exception {
    watch(
        "test",
        "gen: exit 0\nbuild: {command: exit 0, watch: src}\ntest: {needs: [gen, build], command: exit 0, watch: test}");
    planEnds.acquire();
    change("test");
    planEnds.acquire();
    change("src");
    planEnds.acquire();
    assertThat(processes.started())
        .containsExactly("gen", "build", "test", "gen", "test", "gen", "build", "test");
  }

  @Test
  void aServiceThatHasFailedStartsAgainAtTheNextChange() throws Exception {
    watch(
        "test",
        "db: {command: serve, service: true}\ntest: {needs: db, command: work, watch: test}");
    Child db = processes.next("db");
    processes.next("test");
    db.exit(1);
    planEnds.acquire();
    change("test");
    processes.next("db");
    assertThat(processes.next("test").isRunning()).isTrue();
  }
}
