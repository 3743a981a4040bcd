package jog.core.plan;

import java.util.ArrayList;
import java.util.List;

/** The processes, shared tasks and groups at and below a step, each in the order of the plan. */
public record StepIndex(List<Step.Run> runs, List<Step.Once> sharedTasks, List<Step.Group> groups) {
  public static StepIndex of(Step root) {
    StepIndex index = new StepIndex(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Collector collector = new Collector(index);
    for (Step step : root.flatten()) {
      step.accept(collector);
    }
    return index;
  }

  /** Adds a step to the index, and returns whether it belongs there. */
  private record Collector(StepIndex index) implements Step.Visitor<Boolean> {
    @Override
    public Boolean visitRun(Step.Run step) {
      return index.runs.add(step);
    }

    @Override
    public Boolean visitOnce(Step.Once step) {
      return index.sharedTasks.add(step);
    }

    @Override
    public Boolean visitGroup(Step.Group step) {
      return index.groups.add(step);
    }

    @Override
    public Boolean visitMessage(Step.Message step) {
      return false;
    }

    @Override
    public Boolean visitSkip(Step.Skip step) {
      return false;
    }

    @Override
    public Boolean visitSeries(Step.Series step) {
      return false;
    }

    @Override
    public Boolean visitConditional(Step.Conditional step) {
      return false;
    }

    @Override
    public Boolean visitIgnoreFailure(Step.IgnoreFailure step) {
      return false;
    }

    @Override
    public Boolean visitFinally(Step.Finally step) {
      return false;
    }
  }
}
