package jog.core.plan;

import jog.core.host.Host;

/** Tells whether a condition would skip a whole task if it ran now. */
record SkipCheck(Host host) implements Step.Visitor<Boolean> {
  @Override
  public Boolean visitRun(Step.Run step) {
    return false;
  }

  @Override
  public Boolean visitMessage(Step.Message step) {
    return false;
  }

  @Override
  public Boolean visitSkip(Step.Skip step) {
    return true;
  }

  @Override
  public Boolean visitSeries(Step.Series step) {
    return false;
  }

  @Override
  public Boolean visitConditional(Step.Conditional step) {
    return !step.holds(host) || step.step().accept(this);
  }

  @Override
  public Boolean visitOnce(Step.Once step) {
    return step.step().accept(this);
  }

  @Override
  public Boolean visitIgnoreFailure(Step.IgnoreFailure step) {
    return false;
  }

  @Override
  public Boolean visitFinally(Step.Finally step) {
    return step.step().accept(this);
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
    return step.step().accept(this);
  }

  @Override
  public Boolean visitUsesServices(Step.UsesServices step) {
    return step.step().accept(this);
  }
}
