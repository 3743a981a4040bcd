package jog.core.cache;

import jog.core.plan.Step;
import jog.core.task.EnvVar;

/** Tells whether a step may be cached. Each kind has to opt in here. */
final class CacheableCheck implements Step.Visitor<Boolean> {
  private CacheableCheck() {}

  /** Whether the step and all steps below it may. */
  static boolean allows(Step root) {
    CacheableCheck check = new CacheableCheck();
    for (Step step : root.flatten()) {
      if (!step.accept(check)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Boolean visitRun(Step.Run step) {
    // A cached plan is a file, and no secret may reach a disk.
    return step.environment().stream().noneMatch(variable -> variable.kind() == EnvVar.Kind.SECRET);
  }

  @Override
  public Boolean visitMessage(Step.Message step) {
    return true;
  }

  @Override
  public Boolean visitSkip(Step.Skip step) {
    return true;
  }

  @Override
  public Boolean visitSeries(Step.Series step) {
    return true;
  }

  @Override
  public Boolean visitConditional(Step.Conditional step) {
    return true;
  }

  @Override
  public Boolean visitOnce(Step.Once step) {
    return true;
  }

  @Override
  public Boolean visitIgnoreFailure(Step.IgnoreFailure step) {
    return true;
  }

  @Override
  public Boolean visitFinally(Step.Finally step) {
    return false;
  }

  @Override
  public Boolean visitGroup(Step.Group step) {
    return false;
  }

  @Override
  public Boolean visitService(Step.Service step) {
    return false;
  }

  @Override
  public Boolean visitReuse(Step.Reuse step) {
    return false;
  }

  @Override
  public Boolean visitUsesServices(Step.UsesServices step) {
    return false;
  }
}
