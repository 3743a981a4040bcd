package jog.core.exec.supervisor;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.exec.process.ProcessListener;
import jog.core.exec.process.Signal;
import jog.core.exec.service.ServiceLog;
import jog.core.plan.Step;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/** One start of a service: the check of its port, its process and its probes. */
final class ServiceAttempt implements Job.Observer {
  private static final int LAST_LINES = 20;

  /** How long a service that has had the terminal's Ctrl-C may take, before it gets TERM too. */
  private static final int INTERRUPT_GRACE_MILLIS = 3000;

  /** What comes of an attempt. After {@link #expectEnd}, nothing is reported. */
  interface Listener {
    void ready();

    void portTaken(int port);

    /** The process has ended, and has not detached. */
    void ended(int status);
  }

  private final RunState run;
  private final Step.Service service;
  private final Listener listener;
  private final Job job = new Job(Job.Kind.SERVICE, this);
  private final ServiceLog log;
  private final ReadinessCheck check;
  private final Set<String> reportedObstacles = new HashSet<>();
  private String obstacle = "";
  private boolean launched;
  private boolean running;
  private boolean isProbing = true;
  private boolean isEnding;
  private @Nullable Runnable afterStop;

  ServiceAttempt(RunState run, Step.Service service, Listener listener) {
    this.run = run;
    this.service = service;
    this.listener = listener;
    this.log = new ServiceLog(service.readiness().log(), service.location());
    this.check = new ReadinessCheck(run, service);
    run.effects().publish(job, target -> target.serviceStarted(job, service));
  }

  Job job() {
    return job;
  }

  /** Whether jog has started the service's own step. */
  boolean wasLaunched() {
    return launched;
  }

  /** What the last probe found; may be empty. */
  String obstacle() {
    return obstacle;
  }

  List<String> lastLines() {
    return log.lastLines(LAST_LINES);
  }

  void publish(ServiceEvent event) {
    run.effects().publish(job, target -> target.serviceChanged(job, service, event));
  }

  void start() {
    check.findTakenPort(
        port -> {
          if (port.isEmpty()) {
            launch();
          } else if (service.has(Step.Service.Option.REUSE)) {
            // Another jog has started it, and it is not ready yet.
            publish(new ServiceEvent.Waiting(""));
            poll();
          } else {
            listener.portTaken(port.getAsInt());
          }
        });
  }

  private void launch() {
    launched = true;
    running = true;
    job.run(run, service.step(), this::onExit);
    if (!service.readiness().isEmpty()) {
      publish(new ServiceEvent.Waiting(""));
      if (service.readiness().log().isEmpty()) {
        poll();
      }
    }
  }

  @Override
  public void processStarted(Step.Run started) {
    if (service.readiness().isEmpty()
        && service.stop().isEmpty()
        && service.mainProcess().equals(Optional.of(started))) {
      becomeReady();
    }
  }

  @Override
  public void output(ProcessListener.Channel channel, byte[] buffer, int length) {
    if (log.append(channel, buffer, length)) {
      run.update(service.readiness().canBePolled() ? this::poll : this::becomeReady);
    }
  }

  private void poll() {
    check.poll(
        result -> {
          obstacle = result.obstacle();
          if (result.passes()) {
            becomeReady();
          } else if (!obstacle.isEmpty() && reportedObstacles.add(obstacle)) {
            publish(new ServiceEvent.Waiting(obstacle));
          }
        });
  }

  private void becomeReady() {
    if (isProbing) {
      isProbing = false;
      listener.ready();
    }
  }

  private void onExit(int status) {
    running = false;
    if (afterStop != null) {
      afterStop.run();
      return;
    } else if (isEnding) {
      // The `stop` command has ended it.
      return;
    }
    if (status != 0 || service.stop().isEmpty()) {
      stopProbing();
      listener.ended(job.hasCrashed() ? RefusalException.STATUS : status);
    } else if (service.readiness().isEmpty()) {
      becomeReady();
    }
  }

  /** From now on its end is expected. */
  void expectEnd() {
    isEnding = true;
    stopProbing();
  }

  private void stopProbing() {
    isProbing = false;
    check.cancel();
  }

  /** Ends its process and all that this has left behind. */
  void stop(Signal signal, Runnable then) {
    expectEnd();
    Runnable endLeftovers = () -> run.effects().terminateLeftovers(job, then);
    if (!running) {
      endLeftovers.run();
      return;
    }
    Runnable cancelTimer =
        signal == Signal.INT
            ? run.after(INTERRUPT_GRACE_MILLIS, () -> signal(Signal.TERM))
            : () -> {};
    afterStop =
        () -> {
          cancelTimer.run();
          endLeftovers.run();
        };
    signal(signal);
  }

  void signal(Signal signal) {
    job.cancel(Cancellation.internal(signal));
  }
}
