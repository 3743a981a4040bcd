package jog.core.exec.supervisor;

import jog.core.plan.Step;

/** Runs a step and then its cleanup. Only a further signal to jog stops the cleanup. */
final class FinallyState extends StepState {
  private final Step.Finally step;
  private boolean cleaningUp;

  FinallyState(Context context, Step.Finally step) {
    super(context);
    this.step = step;
  }

  @Override
  void start() {
    runChild(step.step(), this::cleanUp);
  }

  private void cleanUp(int status) {
    cleaningUp = true;
    runChildEvenIfCancelled(
        step.cleanup(), cleanupStatus -> finish(status != 0 ? status : cleanupStatus));
  }

  @Override
  void onCancel(Cancellation cancellation) {
    if (!cleaningUp || cancellation.stopsCleanup()) {
      super.onCancel(cancellation);
    }
  }

  @Override
  void collectOwnServices(ServiceUsage usage) {
    if (!cleaningUp) {
      usage.addPending(step.cleanup());
    }
  }
}
