package jog.core.exec.supervisor;

import java.util.List;
import jog.core.plan.Step;

/** Runs steps in order, up to the first that fails. */
final class SeriesState extends StepState {
  private final List<Step> steps;
  private int next;

  SeriesState(Context context, List<Step> steps) {
    super(context);
    this.steps = steps;
  }

  @Override
  void start() {
    continueAfter(0);
  }

  private void continueAfter(int status) {
    if (status == 0 && next < steps.size()) {
      runChild(steps.get(next++), this::continueAfter);
    } else {
      finish(status);
    }
  }

  @Override
  void collectOwnServices(ServiceUsage usage) {
    if (cancelledBy().isEmpty()) {
      steps.subList(next, steps.size()).forEach(usage::addPending);
    }
  }
}
