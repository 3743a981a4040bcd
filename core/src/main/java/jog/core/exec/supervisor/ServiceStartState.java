package jog.core.exec.supervisor;

import java.util.Set;
import jog.core.plan.Step;

/** Starts a service and waits until it is ready. A cancellation ends only the wait. */
final class ServiceStartState extends StepState {
  private final Step.Service step;

  ServiceStartState(Context context, Step.Service step) {
    super(context);
    this.step = step;
  }

  @Override
  void start() {
    run().services().start(step);
    run().services().awaitReady(Set.of(step.key()), this::finish);
  }

  @Override
  void onCancel(Cancellation cancellation) {
    finish(cancellation.signal().status());
  }

  @Override
  void collectOwnServices(ServiceUsage usage) {
    usage.add(Set.of(step.key()));
  }
}
