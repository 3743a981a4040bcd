package jog.core.exec.supervisor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import jog.core.exec.process.Signal;
import jog.core.exec.service.ServiceProblem;
import jog.core.plan.Step;
import jog.core.problem.Problem;
import org.jspecify.annotations.Nullable;

/** One service of a run, over all its starts and restarts. */
final class ServiceState implements ServiceAttempt.Listener {
  /** The status where the service has none of its own to give. */
  private static final int FAILURE = 1;

  private static final long FIRST_PAUSE_MILLIS = 250;
  private static final long MAX_PAUSE_MILLIS = 8000;

  /** After it has been up this long, the next pause is the shortest again. */
  private static final long STABLE_NANOS = 30_000_000_000L;

  private final RunState run;
  private final List<IntConsumer> waiters = new ArrayList<>();
  private Step.Service service;
  private JobState state = JobState.WAITING;
  private int exitStatus;
  private @Nullable ServiceAttempt attempt;

  /** Present while it is being stopped. */
  private @Nullable ServiceShutdown shutdown;

  /** What to start once it has stopped. */
  private Step.@Nullable Service successor;

  private Runnable cancelTimeout = () -> {};
  private Runnable cancelPause = () -> {};
  private boolean isOutdated;
  private boolean wasReady;

  /** Whether an attempt before the current one has run, and so left something to clean up. */
  private boolean ranBefore;

  private int restarts;
  private long pauseMillis;
  private long startNanos;
  private long attemptNanos;
  private long endNanos;

  ServiceState(RunState run, Step.Service service) {
    this.run = run;
    this.service = service;
  }

  Step.Service definition() {
    return service;
  }

  /** Whether anything of it runs, or is about to. */
  boolean isActive() {
    return state.isActive() || shutdown != null;
  }

  /** Whether it is starting or ready, and is to stay so. */
  boolean isUp() {
    return state.isActive() && shutdown == null && !isOutdated;
  }

  boolean isStarting() {
    return successor != null || (isUp() && state == JobState.STARTING);
  }

  boolean isStopping() {
    return shutdown != null;
  }

  boolean isOutdated() {
    return isOutdated;
  }

  boolean isReused() {
    return state == JobState.READY && !attempt().wasLaunched();
  }

  /** It will be stopped, and not count as up until then. */
  void markOutdated() {
    isOutdated = isUp() || isOutdated;
  }

  /** Starts it unless it is up. If an earlier instance is ending, that comes first. */
  void start(Step.Service definition) {
    if (isUp()) {
      return;
    } else if (isActive()) {
      successor = definition;
      return;
    }
    ServiceAttempt first = begin(definition);
    run.services()
        .awaitReady(
            definition.dependencies(),
            status -> {
              if (!isCurrent(first)) {
                return;
              } else if (status != 0) {
                stop(Signal.TERM);
                return;
              }
              startTimeout();
              first.start();
            });
  }

  /** Takes an instance that jog did not start. */
  void adopt(Step.Service definition) {
    begin(definition);
    ready();
  }

  private ServiceAttempt begin(Step.Service definition) {
    service = definition;
    state = JobState.STARTING;
    wasReady = false;
    ranBefore = false;
    restarts = 0;
    pauseMillis = FIRST_PAUSE_MILLIS;
    startNanos = System.nanoTime();
    return newAttempt();
  }

  private ServiceAttempt newAttempt() {
    attemptNanos = System.nanoTime();
    attempt = new ServiceAttempt(run, service, this);
    return attempt;
  }

  private ServiceAttempt attempt() {
    return Objects.requireNonNull(attempt);
  }

  private boolean isCurrent(ServiceAttempt other) {
    return other.equals(attempt) && state.isActive() && shutdown == null;
  }

  private void startTimeout() {
    cancelTimeout =
        run.after(
            service.readiness().timeoutMillis(),
            () ->
                fail(
                    new ServiceProblem.NotReadyInTime(
                        service.label(), service.readiness(), attempt().obstacle()),
                    FAILURE));
  }

  /** The waiter gets 0 when it is ready, and else the status of its failure. */
  void await(IntConsumer waiter) {
    waiters.add(waiter);
  }

  private void notifyWaiters(int status) {
    // In reverse, since scheduled work is a stack.
    while (!waiters.isEmpty()) {
      IntConsumer waiter = waiters.remove(waiters.size() - 1);
      run.schedule(() -> waiter.accept(status));
    }
  }

  @Override
  public void ready() {
    cancelTimeout.run();
    state = JobState.READY;
    wasReady = true;
    attempt()
        .publish(
            isReused()
                ? new ServiceEvent.Reused()
                : new ServiceEvent.Ready(System.nanoTime() - attemptNanos));
    if (successor == null) {
      notifyWaiters(0);
    }
  }

  @Override
  public void portTaken(int port) {
    fail(new ServiceProblem.PortTaken(service.label(), port), FAILURE);
  }

  @Override
  public void ended(int status) {
    if (isOutdated || run.services().isEnding()) {
      end(JobState.STOPPED, Signal.TERM);
    } else if (status != 0 && service.has(Step.Service.Option.RESTART)) {
      restartAfterPause(status);
    } else if (status == 0 && state == JobState.READY && !run.services().isNeeded(this)) {
      end(JobState.SUCCEEDED, Signal.TERM);
    } else {
      fail(
          new ServiceProblem.Ended(service.label(), status, wasReady),
          status == 0 ? FAILURE : status);
    }
  }

  /** The timeout goes on through restarts, until the service is ready again. */
  private void restartAfterPause(int status) {
    boolean needsNewTimeout = state == JobState.READY;
    if (needsNewTimeout && System.nanoTime() - attemptNanos > STABLE_NANOS) {
      pauseMillis = FIRST_PAUSE_MILLIS;
    }
    long pause = pauseMillis;
    pauseMillis = Math.min(2 * pause, MAX_PAUSE_MILLIS);
    state = JobState.STARTING;
    ServiceAttempt crashed = attempt();
    crashed.publish(new ServiceEvent.Restarting(status, ++restarts, pause));
    crashed.stop(
        Signal.TERM,
        () -> {
          if (isCurrent(crashed)) {
            cancelPause = run.after(pause, () -> restart(needsNewTimeout));
          }
        });
  }

  private void restart(boolean needsNewTimeout) {
    publishExit();
    ranBefore = true;
    run.sharedTasks().forget(service.step());
    if (needsNewTimeout) {
      startTimeout();
    }
    newAttempt().start();
  }

  private void fail(ServiceProblem problem, int status) {
    attempt()
        .publish(
            new ServiceEvent.Failed(
                Problem.error(service.location(), problem), attempt().lastLines()));
    exitStatus = status;
    run.services().onFailure(this, status, wasReady);
    end(JobState.FAILED, Signal.TERM);
  }

  /** Stops it, or passes the signal on if it is stopping already. */
  void stop(Signal signal) {
    if (shutdown != null) {
      shutdown.hurry(signal);
    } else if (state.isActive()) {
      if (attempt().wasLaunched()) {
        attempt().publish(new ServiceEvent.Stopping());
      }
      end(JobState.STOPPED, signal);
    }
  }

  /** Signals its process, and leaves the rest of the shutdown to its turn. */
  void signal(Signal signal) {
    if (shutdown != null) {
      shutdown.hurry(signal);
    } else if (state.isActive()) {
      attempt().signal(signal);
    }
  }

  void cancelSuccessor() {
    if (successor != null) {
      successor = null;
      notifyWaiters(Signal.TERM.status());
    }
  }

  private void end(JobState result, Signal signal) {
    cancelTimeout.run();
    cancelPause.run();
    state = result;
    isOutdated = false;
    endNanos = System.nanoTime();
    if (successor == null) {
      notifyWaiters(result == JobState.FAILED ? exitStatus : signal.status());
    }
    shutdown = new ServiceShutdown(run, service, attempt(), this::onStopped);
    // With `reuse`, what has its port after a crash may be someone else's instance.
    shutdown.start(
        signal, attempt().wasLaunched() || (ranBefore && !service.has(Step.Service.Option.REUSE)));
  }

  private void onStopped() {
    shutdown = null;
    publishExit();
    Step.Service next = successor;
    successor = null;
    if (next != null) {
      run.sharedTasks().forget(next.step());
      start(next);
    }
  }

  private void publishExit() {
    Job job = attempt().job();
    run.effects().publish(job, listener -> listener.jobExited(job));
  }

  void collectServices(ServiceUsage usage) {
    usage.add(service.dependencies());
    attempt().job().collectServices(usage);
    if (shutdown != null) {
      shutdown.collectServices(usage);
    } else {
      service.cleanups().forEach(usage::addPending);
    }
  }

  JobStatus status(String label) {
    JobState shown = isStarting() ? JobState.STARTING : state;
    String detail = "";
    if (shown == JobState.STARTING && !service.readiness().isEmpty()) {
      detail = "until " + service.readiness().describe();
    } else if (isReused()) {
      detail = "reused";
    }
    long end = shown.isActive() ? System.nanoTime() : endNanos;
    return new JobStatus(label, shown, exitStatus, end - startNanos, restarts, detail);
  }
}
