package jog.core.exec.supervisor;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import jog.core.exec.process.Signal;
import jog.core.plan.Step;
import org.jspecify.annotations.Nullable;

/** A step while it runs. It is only ever touched inside {@link RunState#update}. */
abstract class StepState {
  /**
   * Where a step runs.
   *
   * @param onFinish gets its status
   */
  record Context(RunState run, Job job, IntConsumer onFinish) {}

  private final Context context;
  private @Nullable StepState child;
  private @Nullable Signal cancelledBy;
  private boolean finished;

  StepState(Context context) {
    this.context = context;
  }

  abstract void start();

  /** Reacts to a cancellation; by default, passes it to the step that is running inside. */
  void onCancel(Cancellation cancellation) {
    if (child != null) {
      child.cancel(cancellation);
    }
  }

  /** Called once, before the enclosing step gets the status. */
  void onFinish() {}

  /** Adds the services that this step uses, or may come to use. */
  final void collectServices(ServiceUsage usage) {
    if (!finished) {
      collectOwnServices(usage);
      if (child != null) {
        child.collectServices(usage);
      }
    }
  }

  /** The same, without the step that is running inside. */
  void collectOwnServices(ServiceUsage usage) {}

  final void cancel(Cancellation cancellation) {
    if (!finished) {
      cancelledBy = cancellation.signal().after(cancelledBy);
      onCancel(cancellation);
    }
  }

  final void finish(int status) {
    if (!finished) {
      finished = true;
      onFinish();
      run().schedule(() -> context.onFinish().accept(status));
    }
  }

  /** Runs a step inside this one. After a cancellation it only reports the signal's status. */
  final void runChild(Step step, IntConsumer onFinish) {
    Signal signal = cancelledBy;
    if (signal != null) {
      run().schedule(() -> onFinish.accept(signal.status()));
    } else {
      runChildEvenIfCancelled(step, onFinish);
    }
  }

  final void runChildEvenIfCancelled(Step step, IntConsumer onFinish) {
    StepState state = StepStateFactory.create(step, new Context(run(), job(), onFinish));
    child = state;
    state.start();
  }

  final void publish(Consumer<JobListener> event) {
    run().effects().publish(job(), event);
  }

  final Optional<Signal> cancelledBy() {
    return Optional.ofNullable(cancelledBy);
  }

  /** The status of the signal that cancelled this step, or else the given one. */
  final int signalStatusOr(int status) {
    return cancelledBy == null ? status : cancelledBy.status();
  }

  final boolean isFinished() {
    return finished;
  }

  final RunState run() {
    return context.run();
  }

  final Job job() {
    return context.job();
  }
}
