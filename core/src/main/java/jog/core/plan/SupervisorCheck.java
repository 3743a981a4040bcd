package jog.core.plan;

/** Tells whether a step needs the supervisor, because a shell script cannot carry it out. */
public final class SupervisorCheck implements Step.Visitor<Boolean> {
  private SupervisorCheck() {}

  /** Whether the step or any step below it does. */
  public static boolean isNeededFor(Step root) {
    SupervisorCheck check = new SupervisorCheck();
    for (Step step : root.flatten()) {
      if (step.accept(check)) {
        return true;
      }
    }
    return false;
  }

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
  public Boolean visitOnce(Step.Once step) {
    return false;
  }

  @Override
  public Boolean visitIgnoreFailure(Step.IgnoreFailure step) {
    return false;
  }

  @Override
  public Boolean visitFinally(Step.Finally step) {
    return true;
  }

  @Override
  public Boolean visitGroup(Step.Group step) {
    return true;
  }

  @Override
  public Boolean visitService(Step.Service step) {
    return true;
  }

  @Override
  public Boolean visitReuse(Step.Reuse step) {
    return true;
  }

  @Override
  public Boolean visitUsesServices(Step.UsesServices step) {
    return true;
  }
}
