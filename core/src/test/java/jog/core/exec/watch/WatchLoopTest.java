package jog.core.exec.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import jog.core.exec.output.ConsoleJobListener;
import jog.core.exec.process.CancellationToken;
import jog.core.exec.process.Signal;
import jog.core.exec.supervisor.JobListener;
import jog.core.exec.supervisor.Supervisor;
import jog.core.host.BackgroundTask;
import jog.core.plan.Step;
import jog.core.problem.CommonProblem;
import jog.core.problem.RefusalException;
import jog.core.report.RunMessages;
import jog.core.testing.FakeProcesses;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class WatchLoopTest {
  @Test
  void aChangeStopsTheRunAndStartsAFreshPlan(@TempDir Path folder) throws Exception {
    TestProject project = new TestProject(folder).tasks("a: serve");
    TestConsole console = TestConsole.piped();
    FakeProcesses processes = new FakeProcesses();
    CancellationToken signals = new CancellationToken();
    AtomicInteger plans = new AtomicInteger();
    Supplier<Step> nextPlan =
        () -> {
          if (plans.incrementAndGet() == 1) {
            project.write("second", "");
            throw new RefusalException(new CommonProblem.NoSuchFile());
          }
          return project.plan("a").step();
        };
    JobListener listener =
        new ConsoleJobListener(
            project.host(),
            console.console(),
            new RunMessages(true, ""),
            Optional.empty(),
            Optional.empty());
    Supervisor supervisor =
        new Supervisor(project.plan("a").step(), project.host(), processes, listener, false);
    FutureTask<Integer> status =
        new FutureTask<>(
            () ->
                new WatchLoop(project.host(), console.console().err(), false, supervisor, nextPlan)
                    .run(project.root(), List.of(), signals));
    BackgroundTask.start(status);

    FakeProcesses.Child first = processes.next("a");
    project.write("first", "");
    FakeProcesses.Child last = processes.next("a");
    signals.cancel(Signal.INT);

    assertThat(status.get()).isEqualTo(130);
    assertThat(first.signals()).containsExactly(Signal.TERM);
    assertThat(last.signals()).containsExactly(Signal.INT);
    assertThat(console.err())
        .isEqualTo(
            "jog: first changed\njog: error: no such file\njog: failed (2); watching for changes\njog: second changed\n");
  }
}
