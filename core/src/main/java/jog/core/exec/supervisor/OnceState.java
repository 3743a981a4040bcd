package jog.core.exec.supervisor;

import jog.core.exec.process.Signal;
import jog.core.plan.Step;

/** Runs a task that has not run yet; else takes the result of its one run, waiting if need be. */
final class OnceState extends StepState {
  private final Step.Once step;
  private boolean runsIt;

  OnceState(Context context, Step.Once step) {
    super(context);
    this.step = step;
  }

  @Override
  void start() {
    // Scheduled, so that the job that ran the task reacts first, and may stop this one.
    runsIt =
        run().sharedTasks().claimOrAwait(step.key(), result -> run().schedule(() -> adopt(result)));
    if (runsIt) {
      runChild(step.step(), this::complete);
    }
  }

  private void complete(int status) {
    // A task that was cancelled has not done its work, even if it exits with 0.
    run()
        .sharedTasks()
        .complete(
            step.key(), new SharedTasks.Result(signalStatusOr(status), cancelledBy().isPresent()));
    // A service's own failure shows in its own output, which may be another pane.
    if (status != 0
        && cancelledBy().isEmpty()
        && !step.neededBy().isEmpty()
        && run().services().find(step.key()).isPresent()) {
      publish(listener -> listener.dependencyFailed(job(), step, status == Signal.TERM.status()));
    }
    finish(status);
  }

  private void adopt(SharedTasks.Result result) {
    if (result.status() != 0 && !step.neededBy().isEmpty() && !isFinished()) {
      publish(listener -> listener.dependencyFailed(job(), step, result.stopped()));
    }
    finish(result.status());
  }

  @Override
  void onCancel(Cancellation cancellation) {
    if (runsIt) {
      super.onCancel(cancellation);
    } else {
      finish(cancellation.signal().status());
    }
  }
}
