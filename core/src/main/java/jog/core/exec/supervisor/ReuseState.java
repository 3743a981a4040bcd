package jog.core.exec.supervisor;

import java.util.Optional;
import jog.core.plan.Step;

/** Probes a service once, and takes it as it is if that passes. */
final class ReuseState extends StepState {
  /** A probe that hangs for this long counts as failed. */
  private static final int MAX_PROBE_MILLIS = 10_000;

  private final Step.Reuse step;
  private final ReadinessCheck check;
  private Runnable cancelTimer = () -> {};
  private boolean isProbing;

  ReuseState(Context context, Step.Reuse step) {
    super(context);
    this.step = step;
    this.check = new ReadinessCheck(context.run(), step.service().readiness());
  }

  @Override
  void start() {
    if (run()
        .services()
        .find(step.service().key())
        .filter(it -> it.isActive() && !it.isReused())
        .isPresent()) {
      // The probe would find this run's own instance.
      runChild(step.step(), this::finish);
      return;
    }
    isProbing = true;
    cancelTimer =
        run()
            .after(
                Math.min(MAX_PROBE_MILLIS, step.service().readiness().timeoutMillis()),
                () -> onResult(false));
    check.probe(result -> onResult(result.passes()));
  }

  private void onResult(boolean passes) {
    stopProbing();
    // A reused instance of an earlier run of the plan may have gone.
    Optional<ServiceState> earlier =
        run().services().find(step.service().key()).filter(ServiceState::isActive);
    if (!passes) {
      earlier.ifPresent(ServiceState::markOutdated);
      runChild(step.step(), this::finish);
      return;
    } else if (earlier.isEmpty()) {
      run().services().adopt(step.service());
    }
    finish(0);
  }

  private void stopProbing() {
    isProbing = false;
    cancelTimer.run();
    check.cancel();
  }

  @Override
  void onCancel(Cancellation cancellation) {
    if (isProbing) {
      stopProbing();
      finish(cancellation.signal().status());
    } else {
      super.onCancel(cancellation);
    }
  }

  @Override
  void collectOwnServices(ServiceUsage usage) {
    if (isProbing) {
      usage.addPending(step.step());
    }
  }
}
