package jog.core.exec.supervisor;

import java.util.function.Consumer;
import jog.core.plan.Step;

/** Makes the state for each kind of step. The kinds that only pass through are written out here. */
final class StepStateFactory implements Step.Visitor<StepState> {
  private final StepState.Context context;

  private StepStateFactory(StepState.Context context) {
    this.context = context;
  }

  static StepState create(Step step, StepState.Context context) {
    return step.accept(new StepStateFactory(context));
  }

  @Override
  public StepState visitRun(Step.Run step) {
    return new CommandState(context, step);
  }

  @Override
  public StepState visitMessage(Step.Message step) {
    return announcement(listener -> listener.message(context.job(), step));
  }

  @Override
  public StepState visitSkip(Step.Skip step) {
    return announcement(listener -> listener.skipped(context.job(), step));
  }

  @Override
  public StepState visitSeries(Step.Series step) {
    return new SeriesState(context, step.parts());
  }

  @Override
  public StepState visitConditional(Step.Conditional step) {
    return new StepState(context) {
      @Override
      void start() {
        runChild(step.holds(run().host()) ? step.step() : step.otherwise(), this::finish);
      }
    };
  }

  @Override
  public StepState visitOnce(Step.Once step) {
    return new OnceState(context, step);
  }

  @Override
  public StepState visitIgnoreFailure(Step.IgnoreFailure step) {
    return new StepState(context) {
      @Override
      void start() {
        runChild(step.step(), ignored -> finish(signalStatusOr(0)));
      }
    };
  }

  @Override
  public StepState visitFinally(Step.Finally step) {
    return new FinallyState(context, step);
  }

  @Override
  public StepState visitGroup(Step.Group step) {
    return new GroupState(context, step);
  }

  @Override
  public StepState visitService(Step.Service step) {
    return new ServiceStartState(context, step);
  }

  @Override
  public StepState visitReuse(Step.Reuse step) {
    return new ReuseState(context, step);
  }

  @Override
  public StepState visitUsesServices(Step.UsesServices step) {
    return new UsesServicesState(context, step);
  }

  private StepState announcement(Consumer<JobListener> event) {
    return new StepState(context) {
      @Override
      void start() {
        publish(event);
        finish(0);
      }
    };
  }
}
