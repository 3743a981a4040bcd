package jog.core.exec.supervisor;

import java.util.List;
import jog.core.exec.process.Signal;
import jog.core.exec.service.ServiceProblem;
import jog.core.plan.Step;
import jog.core.problem.Problem;
import jog.core.task.ServiceSettings;

/** Ends a service: its {@code stop} command, then its process, then its cleanups. */
final class ServiceShutdown {
  private final RunState run;
  private final Step.Service service;
  private final ServiceAttempt attempt;
  private final Runnable onEnd;

  /** Runs the {@code stop} command and the cleanups, whose output goes where the service's does. */
  private final Job helper;

  ServiceShutdown(RunState run, Step.Service service, ServiceAttempt attempt, Runnable onEnd) {
    this.run = run;
    this.service = service;
    this.attempt = attempt;
    this.onEnd = onEnd;
    this.helper = new Job(attempt.job());
  }

  void start(Signal signal) {
    attempt.expectEnd();
    if (!attempt.wasLaunched()) {
      run.schedule(onEnd);
    } else if (service.stop().isEmpty()) {
      attempt.stop(signal, () -> cleanUp(0));
    } else {
      runStopCommand(service.stop().get(), signal);
    }
  }

  private void runStopCommand(Step.Run command, Signal signal) {
    Runnable cancelTimer =
        run.after(
            Math.max(service.readiness().timeoutMillis(), ServiceSettings.DEFAULT_TIMEOUT_MILLIS),
            () -> helper.cancel(Cancellation.internal(Signal.TERM)));
    helper.run(
        run,
        command,
        status -> {
          cancelTimer.run();
          if (status != 0) {
            attempt.publish(
                new ServiceEvent.Failed(
                    Problem.warning(
                        service.location(), new ServiceProblem.StopFailed(service.label(), status)),
                    List.of()));
          }
          attempt.stop(signal, () -> cleanUp(0));
        });
  }

  private void cleanUp(int index) {
    if (index < service.cleanups().size()) {
      helper.run(run, service.cleanups().get(index), status -> cleanUp(index + 1));
    } else {
      onEnd.run();
    }
  }

  /** Passes on a further signal, also to the {@code stop} command or a cleanup. */
  void hurry(Signal signal) {
    helper.cancel(Cancellation.external(signal));
    attempt.signal(signal);
  }

  void collectServices(ServiceUsage usage) {
    helper.collectServices(usage);
  }
}
