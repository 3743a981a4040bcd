package jog.core.exec.supervisor;

import jog.core.exec.process.Signal;
import jog.core.plan.Step;

/** Runs a step while its services stay up. */
final class UsesServicesState extends StepState {
  private final Step.UsesServices step;
  private boolean isWaiting;
  private int serviceStatus;

  UsesServicesState(Context context, Step.UsesServices step) {
    super(context);
    this.step = step;
  }

  @Override
  void start() {
    switch (step.use()) {
      case NEEDED -> {
        isWaiting = true;
        run().services().awaitReady(step.keys(), this::onReady);
      }
      case OPTIONAL -> runChild(step.step(), this::finish);
      case REQUESTED -> {
        run().services().request(step.keys());
        runChild(step.step(), this::finish);
      }
    }
  }

  private void onReady(int status) {
    isWaiting = false;
    if (status != 0 || isFinished()) {
      finish(status);
      return;
    }
    run().services().addUser(this);
    runChild(
        step.step(),
        own -> {
          run().services().removeUser(this);
          finish(serviceStatus != 0 ? serviceStatus : own);
        });
  }

  void onServiceFailed(String key, int status) {
    if (step.keys().contains(key)) {
      serviceStatus = status;
      cancel(Cancellation.internal(Signal.TERM));
    }
  }

  @Override
  void onCancel(Cancellation cancellation) {
    if (isWaiting) {
      finish(cancellation.signal().status());
    } else {
      super.onCancel(cancellation);
    }
  }

  @Override
  void collectOwnServices(ServiceUsage usage) {
    usage.add(step.keys());
    if (isWaiting) {
      usage.addPending(step.step());
    }
  }
}
