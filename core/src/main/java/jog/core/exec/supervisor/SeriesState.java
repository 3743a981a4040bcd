package jog.core.exec.supervisor;

import java.util.Iterator;
import java.util.List;
import jog.core.plan.Step;

/** Runs steps in order, up to the first that fails. */
final class SeriesState extends StepState {
  private final Iterator<Step> remaining;

  SeriesState(Context context, List<Step> steps) {
    super(context);
    this.remaining = steps.iterator();
  }

  @Override
  void start() {
    continueAfter(0);
  }

  private void continueAfter(int status) {
    if (status == 0 && remaining.hasNext()) {
      runChild(remaining.next(), this::continueAfter);
    } else {
      finish(status);
    }
  }
}
