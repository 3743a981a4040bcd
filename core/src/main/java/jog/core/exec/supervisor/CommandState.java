package jog.core.exec.supervisor;

import jog.core.exec.process.ChildProcess;
import jog.core.plan.Step;
import org.jspecify.annotations.Nullable;

/** One process, from the request to start it until its exit. */
final class CommandState extends StepState {
  private final Step.Run step;
  private @Nullable ChildProcess process;

  CommandState(Context context, Step.Run step) {
    super(context);
    this.step = step;
  }

  Step.Run step() {
    return step;
  }

  @Override
  void start() {
    job().countCommand(1);
    run().effects().startProcess(this);
  }

  @Override
  void onFinish() {
    job().countCommand(-1);
  }

  void onStarted(ChildProcess started) {
    process = started;
    if (!isFinished()) {
      // It may have been cancelled while it was starting.
      cancelledBy().ifPresent(started::signal);
      job().observer().processStarted(step);
    }
  }

  @Override
  void onCancel(Cancellation cancellation) {
    if (process != null) {
      process.signal(cancellation.signal());
    }
  }
}
